import type { RoleOptions, Tester, TextMatch } from '../api/story/scenario.js';
import { deepElements } from '../base/deep-elements.js';
import { drawnChildren, drawnText, isExposed, isRendered, nameOf, roleOf, tidy } from './roles.js';

type Queries = Pick<Tester<unknown>, Extract<keyof Tester<unknown>, `get${string}`>>;

/** Overlays are often moved out of the story, so the whole body is searched, less what the canvas says itself. */
export function drawnElements(
  isIncluded: (element: Element) => boolean,
  parent: Element = document.body,
): HTMLElement[] {
  const children = drawnChildren(parent).filter(
    (node) => node instanceof Element && node.id !== 'tagbook-messages' && isIncluded(node),
  );
  return (children as HTMLElement[]).flatMap((child) => [child, ...drawnElements(isIncluded, child)]);
}

function matches(text: string, match: TextMatch | undefined): boolean {
  return (
    match === undefined ||
    (typeof match === 'string' ? tidy(text) === tidy(match) : tidy(text).search(match) >= 0)
  );
}

export function describe(element: Element): string {
  const [role, name] = [roleOf(element), nameOf(element)];
  return `${role ?? `<${element.localName}>`}${name && ` “${name}”`}`;
}

function only(found: HTMLElement[], what: string): HTMLElement {
  const [first] = found;
  if (first && found.length === 1) return first;
  const others = (first ? found : drawnElements(isExposed).filter(roleOf))
    .slice(0, 12)
    .map(describe)
    .join(', ');
  throw new Error(
    first
      ? `${found.length} elements have ${what}: ${others}.`
      : `No element has ${what}.${others && ` There are: ${others}.`}`,
  );
}

function getAllByRole(role: string, { name }: RoleOptions = {}): HTMLElement[] {
  return drawnElements(isExposed).filter(
    (element) => roleOf(element) === role && matches(nameOf(element), name),
  );
}

/** The innermost elements that hold the text. A slot has no box, so what holds the slot stands for it. */
function getAllByText(text: TextMatch): HTMLElement[] {
  const found = drawnElements(isRendered).filter(
    (element) => element.localName !== 'slot' && matches(drawnText(element), text),
  );
  return found.filter(
    (element) => !drawnElements(isRendered, element).some((inner) => found.includes(inner)),
  );
}

function getAllByLabel(label: TextMatch): HTMLElement[] {
  const isLabelled = (element: HTMLElement): boolean =>
    element.matches('[aria-label], [aria-labelledby]') || !!(element as HTMLInputElement).labels?.length;
  return drawnElements(isExposed).filter((element) => isLabelled(element) && matches(nameOf(element), label));
}

function getAllBySelector(selector: string): HTMLElement[] {
  return [...deepElements(document.body)].filter((element) => element.matches(selector)) as HTMLElement[];
}

const quoted = (match: TextMatch): string => (typeof match === 'string' ? `“${match}”` : String(match));

export const queries: Queries = {
  getAllByRole,
  getAllByText,
  getAllByLabel,
  getAllBySelector,
  getByRole: (role, options) =>
    only(
      getAllByRole(role, options),
      `the role ${role}${options?.name ? ` and the name ${quoted(options.name)}` : ''}`,
    ),
  getByText: (text) => only(getAllByText(text), `the text ${quoted(text)}`),
  getByLabel: (label) => only(getAllByLabel(label), `the label ${quoted(label)}`),
  getBySelector: (selector) => only(getAllBySelector(selector), `the selector ${selector}`),
};
