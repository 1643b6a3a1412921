// What the panels can ask of the canvas. Loaded at the first request.
import type { Json, ValueShape } from '../../../model/elements.js';
import type { Command } from '../../../model/messages.js';
import { highlight } from '../../api/addons/highlight.js';
import { messageOf } from '../../base/message-of.js';
import { printValue } from '../../base/print-value.js';
import type { Canvas } from '../canvas.js';
import { takeSnippet } from './take-snippet.js';

function revive(value: Json | undefined, { kind }: ValueShape): unknown {
  if (typeof value !== 'string') return value;
  if (kind === 'date') return new Date(value);
  return kind === 'bigint' ? BigInt(value) : value;
}

/** Read from the function's own text, because the analyzer does not mark rest parameters in a manifest. */
function takesRest(method: unknown): boolean {
  return /^[^(]*\([^)]*\.\.\.[\w$]+\s*\)/.test(String(method));
}

async function call({ session, report }: Canvas, name: string, values: (Json | undefined)[]): Promise<void> {
  const child = session?.children?.chosen;
  const method = (child ?? session?.component)?.spec.methods.find((each) => each.name === name);
  const element = child?.element ?? session?.mount?.subject;
  if (!method || !element) return;
  try {
    const implementation = Reflect.get(element, name) as (...list: unknown[]) => unknown;
    const list = method.parameters.flatMap((parameter, index, { length }) => {
      const isRest = parameter.rest || (index === length - 1 && takesRest(implementation));
      return isRest ? (values[index] ?? []) : [revive(values[index], parameter)];
    });
    while (list.length && list.at(-1) === undefined) list.pop();
    const result: unknown = await implementation.apply(element, list);
    report({ type: 'result', method: name, text: printValue(result), isError: false });
  } catch (error) {
    report({ type: 'result', method: name, text: messageOf(error), isError: true });
  }
}

const highlightTime = 4000;
let removeHighlight: (() => void) | undefined;

/** Marks the element that an item of an addon's panel is about. */
function point({ modes }: Canvas, addonId: string, item: number): void {
  const [, applied] = [...(modes?.applied ?? [])].find(([addon]) => addon.id === addonId) ?? [];
  const element = applied?.panel?.items[item]?.element;
  removeHighlight?.();
  element?.scrollIntoView({ block: 'nearest' });
  removeHighlight = element?.isConnected ? highlight(element, '#d92d20') : undefined;
  if (removeHighlight) setTimeout(removeHighlight, highlightTime);
}

// One promise for each file keeps the commands in order, where several imports of it would not.
let spotCommands: Promise<typeof import('./spot-commands.js')> | undefined;
let elementCommands: Promise<typeof import('./element-commands.js')> | undefined;

export async function runCommand(canvas: Canvas, command: Command): Promise<void> {
  if (command.type === 'call') return call(canvas, command.method, command.values);
  if (command.type === 'replay') return canvas.replay();
  if (command.type === 'point') return point(canvas, command.panel, command.item);
  if (command.type === 'spot' || command.type === 'follow')
    return (await (spotCommands ??= import('./spot-commands.js'))).runSpotCommand(canvas, command);
  if (command.type !== 'snippet')
    return (await (elementCommands ??= import('./element-commands.js'))).runElementCommand(canvas, command);
  if (canvas.session) canvas.report({ type: 'snippet', snippet: takeSnippet(canvas.session) });
}
