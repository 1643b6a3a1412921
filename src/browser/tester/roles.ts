import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import type { AccessibleNode } from '../../model/scenarios.js';

/** A role or label that an element gives itself this way shows in no attribute, so its internals are kept. */
const internalsOf = new WeakMap<Element, ElementInternals>();
const { attachInternals } = HTMLElement.prototype;
HTMLElement.prototype.attachInternals = function (this: HTMLElement) {
  const internals = attachInternals.call(this);
  internalsOf.set(this, internals);
  return internals;
};

export function tidy(text: string | null | undefined): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

/** The children as they are drawn: a shadow root's in place of the host's, and what is assigned in place of a slot's. */
export function drawnChildren(node: Element): Node[] {
  const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  return assigned.length ? assigned : [...(node.shadowRoot ?? node).childNodes];
}

export function isRendered(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  return (
    display !== 'none' && visibility === 'visible' && !/^(style|script|template)$/.test(element.localName)
  );
}

export function drawnText(node: Node): string {
  if (node instanceof Text) return node.data;
  return node instanceof Element && isRendered(node) ? drawnChildren(node).map(drawnText).join('') : '';
}

export function roleOf(element: Element): string | undefined {
  // The canvas's own landmark is no part of a story.
  if (element.matches('main:has(> #tagbook-stage)')) return undefined;
  const role =
    element.getAttribute('role')?.split(' ')[0] ?? internalsOf.get(element)?.role ?? getRole(element);
  return role && !/^(none|presentation|generic)$/.test(role) ? role : undefined;
}

export function nameOf(element: Element): string {
  const internals = internalsOf.get(element);
  const name = tidy(computeAccessibleName(element)) || tidy(internals?.ariaLabel);
  const isNamedByContent =
    /^(button|link|tab|option|menuitem\w*|checkbox|radio|switch|heading|treeitem)$/.test(
      roleOf(element) ?? '',
    );
  return name || (isNamedByContent ? tidy(drawnText(element)) : '');
}

export function isExposed(element: Element): boolean {
  return (
    isRendered(element) && element.getAttribute('aria-hidden') !== 'true' && !element.hasAttribute('inert')
  );
}

function statesOf(element: Element): string[] {
  const internals = internalsOf.get(element);
  const states = ['Checked', 'Disabled', 'Expanded', 'Pressed', 'Selected', 'Invalid', 'ValueNow'].flatMap(
    (name) => {
      const value: unknown =
        Reflect.get(element, `aria${name}`) ?? (internals && Reflect.get(internals, `aria${name}`));
      const isNative =
        (name === 'Checked' || name === 'Disabled') && element.matches(`:${name.toLowerCase()}`);
      return isNative || value === 'true'
        ? name.toLowerCase()
        : value && value !== 'false'
          ? `${name.toLowerCase()}=${String(value)}`
          : [];
    },
  );
  return element instanceof HTMLInputElement && element.value && !/checkbox|radio|password/.test(element.type)
    ? [...states, `value=${element.value}`]
    : states;
}

/** Worked out here, by the ARIA rules, so that it is the same in every browser. */
export function accessibilityTree(parent: Element): AccessibleNode[] {
  return drawnChildren(parent).flatMap((node): AccessibleNode[] => {
    if (node instanceof Text) return tidy(node.data) ? [{ role: 'text', name: tidy(node.data) }] : [];
    if (!(node instanceof Element) || !isExposed(node)) return [];
    const [role, inside] = [roleOf(node), accessibilityTree(node)];
    if (!role) return inside;
    const [name, states] = [nameOf(node), statesOf(node)];
    const children = inside.filter((child) => child.role !== 'text' || child.name !== name);
    return [
      {
        role,
        ...(name && { name }),
        ...(states.length > 0 && { states }),
        ...(children.length > 0 && { children }),
      },
    ];
  });
}
