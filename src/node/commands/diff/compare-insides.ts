// The changes inside the types of an element's args, events and methods.
import type { Api, ApiElement } from '../../site/api.js';
import type { ApiChange } from './compare-api.js';
import { compareTypeTexts, type Flow } from './compare-types.js';

interface Typed {
  text: string | undefined;
  flow: Flow;
  /** Whether a change to the type as a whole is found by comparing the members' lists. */
  isListed?: boolean;
}

/** By the name that a change is reported under. */
function typesOf({ args, events, methods }: ApiElement): Map<string, Typed> {
  const typed = new Map<string, Typed>();
  for (const { name, type, kind } of args)
    typed.set(name, { text: type, flow: 'in', isListed: kind !== 'unknown' && kind !== 'function' });
  for (const { name, type } of events)
    typed.set(`${name} event`, { text: type, flow: 'out', isListed: true });
  for (const { name, parameters = [], returns } of methods) {
    typed.set(`${name}()`, { text: returns, flow: 'out' });
    parameters.forEach((text, index) =>
      typed.set(`${name}(argument ${index + 1})`, { text, flow: 'in', isListed: true }),
    );
  }
  return typed;
}

function changesIn(old: ApiElement, current: ApiElement): ApiChange[] {
  const news = typesOf(current);
  const hasSameNamedTypes = JSON.stringify(old.types) === JSON.stringify(current.types);
  return [...typesOf(old)].flatMap(([name, { text: before, flow, isListed }]) => {
    const after = news.get(name)?.text;
    if (!before || !after || (before === after && hasSameNamedTypes)) return [];
    const changes = compareTypeTexts(
      { text: before, types: old.types ?? [] },
      { text: after, types: current.types ?? [] },
      flow,
    );
    const isArg = old.args.some((arg) => arg.name === name);
    // A method's or an event's own line tells only of a text that has changed.
    const isTold = (path: string): boolean => !path && !!isListed && (isArg || before !== after);
    return changes
      .filter(({ path }) => !isTold(path))
      .map(({ path, ...change }): ApiChange => ({
        tag: old.tag,
        what: 'type',
        name: name + path,
        ...change,
      }));
  });
}

export function compareInsides(before: Api, after: Api): ApiChange[] {
  const news = new Map(after.elements.map((element) => [element.tag, element]));
  return before.elements.flatMap((old) => {
    const current = news.get(old.tag);
    return current ? changesIn(old, current) : [];
  });
}
