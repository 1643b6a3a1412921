import type { RoleOptions, Tester, TextMatch } from '../api/story/scenario.js';
import { deepElements } from '../base/deep-elements.js';
import { drawnChildren, drawnText, isExposed, isRendered, nameOf, roleOf, tidy } from './roles.js';

type Queries = Pick<Tester<unknown>, Extract<keyof Tester<unknown>, `get${string}`>>;

/** An error names no more elements than this. */
const maxListed = 12;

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
  if (match === undefined) return true;
  return typeof match === 'string' ? tidy(text) === tidy(match) : tidy(text).search(match) >= 0;
}

export function describe(element: Element): string {
  const kind = roleOf(element) ?? `<${element.localName}>`;
  const name = nameOf(element);
  return name ? `${kind} “${name}”` : kind;
}

function describeAll(elements: Element[]): string {
  return elements.slice(0, maxListed).map(describe).join(', ');
}

function only(found: HTMLElement[], what: string): HTMLElement {
  if (found.length > 1) throw new Error(`${found.length} elements have ${what}: ${describeAll(found)}.`);
  if (found[0]) return found[0];
  const others = describeAll(drawnElements(isExposed).filter(roleOf));
  const hint = others ? ` There are: ${others}.` : '';
  throw new Error(`No element has ${what}.${hint}`);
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
  getByRole(role, options) {
    const andName = options?.name ? ` and the name ${quoted(options.name)}` : '';
    return only(getAllByRole(role, options), `the role ${role}${andName}`);
  },
  getByText: (text) => only(getAllByText(text), `the text ${quoted(text)}`),
  getByLabel: (label) => only(getAllByLabel(label), `the label ${quoted(label)}`),
  getBySelector: (selector) => only(getAllBySelector(selector), `the selector ${selector}`),
};
