import type { ArgModel } from '../../../model/elements.js';
import type { Snippet, SnippetNode, SnippetValue } from '../../../model/snippet.js';
import { isPlainData } from '../../api/knobs/infer-knob.js';
import { printValue } from '../../base/print-value.js';
import { specsByTag } from '../elements/library.js';
import { liveElementOf } from '../elements/live-element.js';
import { authored } from '../mount/authored.js';
import type { StorySession } from '../session/story-session.js';

function codeOf(value: unknown): string | undefined {
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (typeof value === 'bigint') return `${value}n`;
  if (value === undefined || typeof value === 'number') return String(value);
  // A bundled function's source would mean nothing elsewhere.
  if (typeof value === 'function') return '() => { /* your code */ }';
  return isPlainData(value) ? JSON.stringify(value) : undefined;
}

/** Tried on a new element, since converters differ: `open="false"` is false to some and true to most. */
function attributeFor(tag: string, arg: ArgModel, value: unknown): SnippetValue['attribute'] {
  const { attribute: name } = arg;
  if (!name || value === false || !['string', 'number', 'boolean'].includes(typeof value)) return undefined;
  const live = liveElementOf(tag);
  const probe = document.createElement(tag);
  probe.setAttribute(name, value === true ? '' : String(value));
  const works = live.access(arg) !== 'property' || live.read(probe, arg) === value;
  return works ? { name, value: value === true || String(value) } : undefined;
}

function differs(own: unknown, usual: unknown): boolean {
  return typeof own === 'object' && typeof usual === 'object'
    ? printValue(own) !== printValue(usual)
    : typeof own !== 'function' && !Object.is(own, usual);
}

/** The args that a template or a builder set as properties. */
function boundArgsOf(element: Element, args: readonly ArgModel[]): ArgModel[] {
  const { values, attributes = [] } = authored.get(element) ?? {};
  const live = liveElementOf(element.localName);
  return args.filter(
    (arg, index) =>
      values &&
      live.access(arg) !== 'none' &&
      !attributes.some(([name]) => name === arg.attribute) &&
      differs(values[index], live.read(live.pristine, arg)),
  );
}

export function takeSnippet({ mount, inputs, component }: StorySession): Snippet {
  const componentIds = new Set<string>();

  const argsOf = (element: Element): [ArgModel, unknown][] => {
    const spec = specsByTag.get(element.localName);
    if (!spec) return [];
    componentIds.add(spec.id);
    const live = liveElementOf(element.localName);
    const target = component.spec.customArgs
      ? undefined
      : mount?.targets.find((each) => each.element === element);
    const own = inputs.flatMap((input): [ArgModel, unknown][] => {
      const { model } = input.source;
      if (!model || !target || target.omitted.has(input.name)) return [];
      if (target.overrides.has(input.name)) return [[model, target.overrides.get(input.name)]];
      return input.isSet ? [[model, input.value]] : [];
    });
    const bound = boundArgsOf(element, spec.args).filter(
      (arg) => !own.some(([{ name }]) => name === arg.name),
    );
    return [...own, ...bound.map((arg): [ArgModel, unknown] => [arg, live.read(element, arg)])];
  };

  const nodeOf = (node: Node): SnippetNode[] => {
    if (node instanceof Text) return node.data ? [node.data] : [];
    const made = node instanceof Element ? authored.get(node) : undefined;
    // What an element has put into its own light DOM, it will put there again.
    if (!(node instanceof Element) || !made) return [];
    const tag = node.localName;
    const args = argsOf(node);
    const replaced = new Set(['style', ...args.map(([{ attribute }]) => attribute)]);
    const current = [...node.attributes].map(({ name, value }): [string, string] => [name, value]);
    const attributes = tag.includes('-') ? made.attributes.filter(([name]) => !replaced.has(name)) : current;
    const style = tag.includes('-') && node.getAttribute('style');
    const values = args.flatMap(([arg, value]): SnippetValue[] => {
      const live = liveElementOf(tag);
      const code = codeOf(value);
      const isDefault =
        Object.is(value, live.read(live.pristine, arg)) &&
        (value === false || value === '' || value === undefined || value === null);
      return code === undefined || isDefault
        ? []
        : [{ property: arg.name, code, attribute: attributeFor(tag, arg, value) }];
    });
    return [
      {
        tag,
        attributes: style ? [...attributes, ['style', style]] : attributes,
        values,
        children: [...node.childNodes].flatMap(nodeOf),
      },
    ];
  };

  return { nodes: mount?.ownNodes().flatMap(nodeOf) ?? [], componentIds: [...componentIds] };
}
