// The ways in which an element that starts closed may be shown open, with a trigger that opens it again.
import type { ElementModel } from '../../../../model/elements.js';
import { opensAttribute, startAttribute } from '../../../../model/samples.js';
import { hasRole } from './roles.js';
import {
  addToSlot,
  argNamed,
  isFilled,
  isSwitch,
  native,
  setFirst,
  slotNamed,
  takesText,
  type SampleNode,
} from './sample-node.js';

/** By the element's switch from the start, or by using its trigger once it is drawn. */
export type Opening = 'switch' | 'click' | 'hover';

const openSwitches = ['open', 'opened', 'isOpen'];
const vagueSwitches = ['show', 'shown', 'visible', 'active', 'expanded', 'defaultOpen'];
const openMethods = ['show', 'showModal', 'present', 'open', 'toast'];
const anchorArgs = ['anchor', 'opener', 'referenceElement', 'for', 'htmlFor', 'trigger'];
const triggerSlots = ['trigger', 'anchor', 'toggle', 'target', 'activator', 'invoker'];
const triggerId = 'trigger';

export function switchOf(model: ElementModel): string | undefined {
  const isOverlay = hasRole(model, 'dialog', 'popover', 'tooltip', 'message') || /side-?nav$/.test(model.tag);
  const names = isOverlay ? [...openSwitches, ...vagueSwitches] : openSwitches;
  return argNamed(model, names, isSwitch)?.name;
}

/** A switch that may be what keeps an element of any kind from being seen. */
export function vagueSwitchOf(model: ElementModel): string | undefined {
  return argNamed(model, [...openSwitches, ...vagueSwitches], (arg) => isSwitch(arg) && !arg.default)?.name;
}

export function methodOf(model: ElementModel): string | undefined {
  return openMethods.find((name) => model.methods.some((method) => method.name === name));
}

/** It has a control of its own, and is known by that. */
function isOwnTrigger(model: ElementModel): boolean {
  const isSelect = hasRole(model, 'dropdown') && !slotNamed(model, triggerSlots);
  return (
    isSelect ||
    hasRole(model, 'select', 'field') ||
    /(picker|overflow-menu|(menu|combo|split)-button)$/.test(model.tag)
  );
}

function floats(model: ElementModel): boolean {
  const canOpen = !!(switchOf(model) ?? methodOf(model) ?? slotNamed(model, triggerSlots));
  if (hasRole(model, 'tooltip', 'popover')) return true;
  return canOpen && hasRole(model, 'dialog', 'message', 'menu', 'dropdown') && !isOwnTrigger(model);
}

export function isAnchoredKind(model: ElementModel): boolean {
  return isOwnTrigger(model) || hasRole(model, 'tooltip', 'popover', 'menu', 'dropdown');
}

/** The ways to try, likeliest first. A select opens only to show a part. */
export function openingsOf(model: ElementModel, showsPart: boolean): Opening[] {
  const bySwitch: Opening[] = switchOf(model) ? ['switch'] : [];
  if (hasRole(model, 'tooltip')) return [...bySwitch, 'click', 'hover'];
  if (floats(model)) return [...bySwitch, 'click'];
  if (isOwnTrigger(model)) return showsPart || hasRole(model, 'menu') ? [...bySwitch, 'click'] : [];
  return bySwitch;
}

/** A message that leaves after some seconds is kept. */
function keepOpen(node: SampleNode, model: ElementModel): void {
  if (setFirst(node, ['keepOpen', 'persistent', 'sticky'], true, isSwitch)) return;
  const hour = 3_600_000;
  const leaves = argNamed(model, ['duration', 'timeout', 'displayTime', 'autoDismiss']);
  if (leaves?.kind === 'number' && Number(leaves.default) > 0) node.values[leaves.name] = hour;
}

/** Puts the trigger where the overlay expects it. Returns whether that is outside it. */
function attach(trigger: SampleNode, node: SampleNode, model: ElementModel): boolean {
  const slot = slotNamed(model, triggerSlots);
  if (slot) {
    if (!isFilled(node, slot)) addToSlot(node, slot, trigger);
    node.children.unshift(...node.children.splice(-1));
    return false;
  }
  if (hasRole(model, 'dialog', 'message')) return true;
  const anchor = argNamed(
    model,
    anchorArgs,
    (arg) => (takesText(arg) || /string/.test(arg.type ?? '')) && !arg.default,
  );
  const hasContentElsewhere = node.children.every(
    (child) => typeof child !== 'string' && child.tag !== 'div',
  );
  const wrapsTrigger = !anchor && hasRole(model, 'tooltip', 'popover') && hasContentElsewhere;
  if (wrapsTrigger) node.children.unshift(trigger);
  else if (anchor) {
    trigger.attributes.id = triggerId;
    node.values[anchor.name] = triggerId;
  } else if (hasRole(model, 'tooltip', 'popover')) {
    node.attributes.id = 'overlay';
    trigger.attributes[hasRole(model, 'tooltip') ? 'aria-describedby' : 'aria-controls'] = node.attributes.id;
    if (model.tag.includes('popover')) {
      node.attributes.popover = '';
      trigger.attributes.popovertarget = node.attributes.id;
    }
  }
  return !wrapsTrigger;
}

/** Returns the story's outermost elements. */
export function open(node: SampleNode, opening: Opening, makeTrigger: () => SampleNode): SampleNode[] {
  const model = node.model as ElementModel;
  const opener = switchOf(model);
  if (opening === 'switch' && opener) node.values[opener] = true;
  if (!floats(model)) {
    if (opening !== 'switch') node.attributes[startAttribute] = opening;
    return [node];
  }
  if (hasRole(model, 'message')) keepOpen(node, model);
  // A message that is drawn in the page, and cannot be closed, needs no trigger.
  const isInline = hasRole(model, 'message') && !/toast|snackbar/.test(model.tag) && !methodOf(model);
  if (isInline && opening === 'switch') return [node];
  const trigger = makeTrigger();
  const isOutside = attach(trigger, node, model);
  const action = opening === 'switch' ? (opener ?? methodOf(model)) : (methodOf(model) ?? opener);
  if (action && opening !== 'hover' && isOutside) trigger.attributes[opensAttribute] = action;
  if (opening !== 'switch') trigger.attributes[startAttribute] = opening;
  if (!isOutside) return [node];
  // A menu is placed from the nearest positioned box, which is meant to hold its anchor too.
  const needsBox = hasRole(model, 'menu') && trigger.attributes.id;
  return needsBox ? [native('div', { style: 'position: relative' }, trigger, node)] : [trigger, node];
}
