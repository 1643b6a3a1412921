import { propertyNameOf } from '../../../model/ids.js';
import type { SnippetElement, SnippetNode, SnippetValue } from '../../../model/snippet.js';

export type Flavour = 'HTML' | 'Lit' | 'React' | 'Vue';

const voidTags = /^(area|br|col|hr|img|input|link|meta|source|track|wbr)$/;
const verbatimTags = /^(pre|textarea|style)$/;
/** When empty, these are written as `name=""`, because JSX reads a bare name as `true`. */
const textAttributes = /^(alt|class|href|label|placeholder|style|title|value)$/;
/** One CSS declaration. A semicolon in brackets or quotes does not end it. */
const declaration = /([\w-]+)\s*:((?:\([^)]*\)|"[^"]*"|'[^']*'|[^;])+)/g;
const width = 88;

/** The characters that are not plain text in each flavour. */
const special: Record<Flavour, RegExp> = {
  HTML: /[&<"]/g,
  Lit: /[&<"`\\]|\$(?=\{)/g,
  React: /[&<>"{}]/g,
  Vue: /[&<"{]/g,
};
const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, flavour: Flavour, isAttribute = false): string {
  return text.replace(special[flavour], (character) =>
    character === '"' && !isAttribute ? character : (entities[character] ?? `&#${character.charCodeAt(0)};`),
  );
}

function reactAttribute(name: string, value: string): string | undefined {
  if (name === 'for') return `htmlFor="${escape(value, 'React', true)}"`;
  if (name === 'class') return `className="${escape(value, 'React', true)}"`;
  // JSX folds the line breaks in a quoted value.
  if (name !== 'style') return value.includes('\n') ? `${name}={${JSON.stringify(value)}}` : undefined;
  const declarations = [...value.matchAll(declaration)].map(([, key = '', text = '']) => [
    key.startsWith('--') ? key : propertyNameOf(key),
    text.trim(),
  ]);
  return `style={${JSON.stringify(Object.fromEntries(declarations))}}`;
}

function attribute(name: string, value: string | true, flavour: Flavour): string {
  if (value === true || (value === '' && !textAttributes.test(name))) return name;
  const forReact = flavour === 'React' ? reactAttribute(name, value) : undefined;
  return forReact ?? `${name}="${escape(value, flavour, true)}"`;
}

function binding({ property, code, attribute: plain }: SnippetValue, flavour: Flavour): string | undefined {
  // React sets a property where the element has one, and under that name only.
  if (flavour === 'React') {
    if (code === 'true') return property;
    return /^"[^"\\&]*"$/.test(code) ? `${property}=${code}` : `${property}={${code}}`;
  }
  // Vue also sets the property, so an attribute will do for strings only: `count="3"` would give it "3".
  if (flavour === 'Vue' && !(plain && code.startsWith('"')))
    return `:${property}.prop="${escape(code, 'HTML', true)}"`;
  if (plain) return plain.value === '' ? `${plain.name}=""` : attribute(plain.name, plain.value, flavour);
  return flavour === 'Lit' ? `.${property}=\${${code}}` : undefined;
}

/** Text in neighbouring nodes, as a template leaves it, is one run. */
function mergeText(nodes: SnippetNode[]): SnippetNode[] {
  const merged: SnippetNode[] = [];
  for (const node of nodes) {
    const last = merged.at(-1);
    if (typeof node === 'string' && typeof last === 'string') merged[merged.length - 1] = last + node;
    else merged.push(node);
  }
  return merged;
}

function slotOf(node: SnippetNode): string {
  if (typeof node === 'string') return '';
  return node.attributes.find(([name]) => name === 'slot')?.[1] ?? '';
}

function isWords(node: SnippetNode): boolean {
  return typeof node === 'string' && /[^ \t\n]/.test(node);
}

/** A line break would add a space to a sentence in HTML, and take one from it in JSX. */
function writeSentence(nodes: SnippetNode[], flavour: Flavour): string {
  const write = (node: SnippetNode): string =>
    typeof node === 'string' ? escape(node.replace(/[ \t\n]+/g, ' '), flavour) : writeElement(node, flavour);
  return mergeText(nodes).map(write).join('');
}

/** A sentence is kept in one piece, so what goes to a named slot from the midst of it comes after it. */
function inWrittenOrder(nodes: SnippetNode[]): SnippetNode[] {
  return nodes.some(isWords) ? [...nodes.filter((node) => !slotOf(node)), ...nodes.filter(slotOf)] : nodes;
}

/** A line for each element, but one for all of a sentence. */
function writeNodes(nodes: SnippetNode[], flavour: Flavour, indent: string): string[] {
  const lineOf = (node: SnippetNode): string | never[] =>
    typeof node === 'string' ? [] : writeElement(node, flavour, indent);
  if (!nodes.some(isWords)) return nodes.flatMap(lineOf);
  const unslotted = nodes.filter((node) => !slotOf(node));
  const sentence = writeSentence(unslotted, flavour).replace(/^ | $/g, '');
  return [indent + sentence, ...nodes.filter(slotOf).flatMap(lineOf)];
}

/** The content of an element in which white space counts. */
function writeVerbatim(nodes: SnippetNode[], tag: string, flavour: Flavour): string {
  const write = (node: SnippetNode): string => {
    if (typeof node !== 'string') return writeElement(node, flavour, undefined, true);
    if (flavour === 'React') return `{${JSON.stringify(node)}}`;
    if (tag !== 'style') return escape(node, flavour);
    return flavour === 'Lit' ? node.replace(/[`\\$]/g, '\\$&') : node;
  };
  return mergeText(nodes).map(write).join('');
}

/** Without an `indent`, it is written on one line. */
function writeElement(
  element: SnippetElement,
  flavour: Flavour,
  indent?: string,
  isVerbatim = false,
): string {
  const { tag, attributes, values, children } = element;
  const parts = [
    tag,
    ...attributes.map(([name, value]) => attribute(name, value, flavour)),
    ...values.flatMap((value) => binding(value, flavour) ?? []),
  ];
  const oneLine = parts.join(' ');
  const isLong = indent !== undefined && indent.length + oneLine.length > width;
  const open = isLong ? `${indent}<${parts.join(`\n${indent}  `)}\n${indent}` : `${indent ?? ''}<${oneLine}`;
  if (voidTags.test(tag)) return `${open} />`;
  if (isVerbatim || verbatimTags.test(tag))
    return `${open}>${writeVerbatim(children, tag, flavour)}</${tag}>`;
  if (indent === undefined) return `${open}>${writeSentence(children, flavour)}</${tag}>`;
  const isPlain = children.every((child) => typeof child === 'string');
  const lines = writeNodes(children, flavour, isPlain ? '' : `${indent}  `).join('\n');
  const content = isPlain ? lines : `\n${lines}\n${indent}`;
  return `${open}>${content}</${tag}>`;
}

function elementsIn(nodes: SnippetNode[]): SnippetElement[] {
  return inWrittenOrder(nodes).flatMap((node) =>
    typeof node === 'string' ? [] : [node, ...elementsIn(node.children)],
  );
}

/** The lines of script that set the properties which have no attribute. */
function assignments(nodes: SnippetNode[]): string[] {
  const all = elementsIn(nodes);
  return all.flatMap((element) => {
    const values = element.values.filter((value) => !value.attribute);
    const twins = all.filter(({ tag }) => tag === element.tag);
    const query =
      twins.length > 1
        ? `querySelectorAll('${element.tag}')[${twins.indexOf(element)}]`
        : `querySelector('${element.tag}')`;
    const entries = values.map(
      ({ property, code }) =>
        `  ${/^[\w$]+$/.test(property) ? property : JSON.stringify(property)}: ${code},`,
    );
    return values.length ? ['', `Object.assign(document.${query}, {`, ...entries, '});'] : [];
  });
}

function script(open: string, lines: string[]): string[] {
  // `</script` and `<!--` would end the element, inside a string too.
  const body = lines.map((line) => line && `  ${line.replace(/<(?=\/script|!--)/gi, '\\u003c')}`);
  return lines.length ? [open, ...body, '</script>', ''] : [];
}

/** `imports` are whole statements. */
export function writeSnippet(nodes: SnippetNode[], imports: string[], flavour: Flavour): string {
  const markup = (indent: string): string[] => writeNodes(nodes, flavour, indent);
  const isSingle = markup('').length === 1 && !nodes.some(isWords);
  const lines = {
    HTML: () => [...markup(''), '', ...script('<script type="module">', [...imports, ...assignments(nodes)])],
    Lit: () => [
      "import { html } from 'lit';",
      ...imports,
      '',
      'export const example = html`',
      ...markup('  '),
      '`;',
    ],
    React: () => [
      ...imports,
      '',
      'export const Example = () => (',
      ...(isSingle ? markup('  ') : ['  <>', ...markup('    '), '  </>']),
      ');',
    ],
    Vue: () => [...script('<script setup>', imports), '<template>', ...markup('  '), '</template>'],
  };
  return lines[flavour]().join('\n').trim();
}
