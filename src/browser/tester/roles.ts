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

const rolesNamedByContent = /^(button|link|tab|option|menuitem\w*|checkbox|radio|switch|heading|treeitem)$/;
/** As they follow `aria` in the name of a property. */
const stateNames = ['Checked', 'Disabled', 'Expanded', 'Pressed', 'Selected', 'Invalid', 'ValueNow'];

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
  if (name) return name;
  const role = roleOf(element);
  return role && rolesNamedByContent.test(role) ? tidy(drawnText(element)) : '';
}

export function isExposed(element: Element): boolean {
  return (
    isRendered(element) && element.getAttribute('aria-hidden') !== 'true' && !element.hasAttribute('inert')
  );
}

/** As in `checked` or `valuenow=3`. A state that is off gives nothing. */
function stateOf(element: Element, name: string): string | undefined {
  const state = name.toLowerCase();
  const internals = internalsOf.get(element) ?? {};
  const value: unknown = Reflect.get(element, `aria${name}`) ?? Reflect.get(internals, `aria${name}`);
  const isNative = (state === 'checked' || state === 'disabled') && element.matches(`:${state}`);
  if (isNative || value === 'true') return state;
  return value && value !== 'false' ? `${state}=${String(value)}` : undefined;
}

function statesOf(element: Element): string[] {
  const states = stateNames.flatMap((name) => stateOf(element, name) ?? []);
  if (element instanceof HTMLInputElement && element.value && !/checkbox|radio|password/.test(element.type))
    states.push(`value=${element.value}`);
  return states;
}

function accessibleNode(element: Element, role: string): AccessibleNode {
  const node: AccessibleNode = { role };
  const name = nameOf(element);
  const states = statesOf(element);
  // Text that only repeats the name is left out.
  const children = accessibilityTree(element).filter((child) => child.role !== 'text' || child.name !== name);
  if (name) node.name = name;
  if (states.length) node.states = states;
  if (children.length) node.children = children;
  return node;
}

/** Worked out here, by the ARIA rules, so that it is the same in every browser. */
export function accessibilityTree(parent: Element): AccessibleNode[] {
  return drawnChildren(parent).flatMap((node): AccessibleNode[] => {
    if (node instanceof Text) return tidy(node.data) ? [{ role: 'text', name: tidy(node.data) }] : [];
    if (!(node instanceof Element) || !isExposed(node)) return [];
    const role = roleOf(node);
    return role ? [accessibleNode(node, role)] : accessibilityTree(node);
  });
}
