import { valueAt, type Combined } from './annotations.js';
import { action } from './running-story.js';
import type { ArgType, Condition, Values } from './types.js';

export function isMet(condition: Condition | undefined, args: Values, globals: Values): boolean {
  if (!condition) return true;
  const value = condition.arg ? args[condition.arg] : globals[condition.global ?? ''];
  const equals = (other: unknown): boolean => JSON.stringify(value) === JSON.stringify(other);
  if (condition.eq !== undefined) return equals(condition.eq);
  if (condition.neq !== undefined) return !equals(condition.neq);
  if (condition.exists !== undefined) return condition.exists === (value !== undefined);
  return (condition.truthy ?? true) === !!value;
}

function mapped(value: unknown, { mapping }: ArgType = {}): unknown {
  if (!mapping) return value;
  const map = (key: unknown): unknown =>
    key !== Object(key) && String(key) in mapping ? mapping[String(key)] : key;
  return Array.isArray(value) ? value.map(map) : map(value);
}

/** The args as a story is given them: after `mapping`, and without those whose `if` does not hold. */
export function argsToRender(args: Values, { argTypes }: Combined, globals: Values): Values {
  const all = Object.fromEntries(
    Object.entries(args).map(([name, value]) => [name, mapped(value, argTypes[name])]),
  );
  return Object.fromEntries(Object.entries(all).filter(([name]) => isMet(argTypes[name]?.if, all, globals)));
}

/** Callbacks that log their calls, for the args that `action` or `argTypesRegex` marks and the story does not give. */
export function impliedActions({ argTypes, args, parameters }: Combined): Values {
  const pattern = valueAt(parameters, 'actions.argTypesRegex') as string | undefined;
  if (valueAt(parameters, 'actions.disable')) return {};
  const actions: Values = {};
  for (const [name, argType] of Object.entries(argTypes)) {
    const isAction = argType.action || (pattern && new RegExp(pattern).test(name));
    if (isAction && args[name] === undefined)
      actions[name] = action(typeof argType.action === 'string' ? argType.action : name);
  }
  return actions;
}
