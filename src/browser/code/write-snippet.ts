import { propertyNameOf } from '../../model/ids.js';
import type { SnippetElement, SnippetNode, SnippetValue } from '../../model/snippet.js';

export type Flavour = 'HTML' | 'Lit' | 'React' | 'Vue';

const voidTags = /^(area|br|col|hr|img|input|link|meta|source|track|wbr)$/;
const verbatimTags = /^(pre|textarea|style)$/;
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
  if (name !== 'style') return undefined;
  const declarations = [...value.matchAll(/([\w-]+)\s*:\s*([^;]+)/g)].map(([, key = '', text = '']) => [
    key.startsWith('--') ? key : propertyNameOf(key),
    text.trim(),
  ]);
  return `style={${JSON.stringify(Object.fromEntries(declarations))}}`;
}

function attribute(name: string, value: string | true, flavour: Flavour): string {
  if (value === true || value === '') return name;
  return (flavour === 'React' && reactAttribute(name, value)) || `${name}="${escape(value, flavour, true)}"`;
}

function binding(
  { property, code, attribute: asAttribute }: SnippetValue,
  flavour: Flavour,
): string | undefined {
  // React sets a property where the element has one, and under that name only.
  if (flavour === 'React')
    return code === 'true'
      ? property
      : /^"[^"\\&]*"$/.test(code)
        ? `${property}=${code}`
        : `${property}={${code}}`;
  if (asAttribute)
    return asAttribute.value === ''
      ? `${asAttribute.name}=""`
      : attribute(asAttribute.name, asAttribute.value, flavour);
  if (flavour === 'Lit') return `.${property}=\${${code}}`;
  return flavour === 'Vue' ? `:${property}.prop="${escape(code, 'HTML', true)}"` : undefined;
}

function writeNodes(nodes: SnippetNode[], flavour: Flavour, indent: string): string[] {
  return nodes.flatMap((node) => {
    if (typeof node !== 'string') return writeElement(node, flavour, indent);
    const text = node.replace(/[ \t\n]+/g, ' ').trim();
    return text ? indent + escape(text, flavour) : [];
  });
}

function writeElement(
  { tag, attributes, values, children }: SnippetElement,
  flavour: Flavour,
  indent: string,
): string {
  const parts = [
    ...attributes.map(([name, value]) => attribute(name, value, flavour)),
    ...values.flatMap((value) => binding(value, flavour) ?? []),
  ];
  const oneLine = [tag, ...parts].join(' ');
  const open = `${indent}<${indent.length + oneLine.length > width ? `${[tag, ...parts].join(`\n${indent}  `)}\n${indent}` : oneLine}`;
  if (voidTags.test(tag)) return `${open} />`;
  if (verbatimTags.test(tag)) {
    const text = children.filter((child) => typeof child === 'string').join('');
    const written =
      flavour === 'React'
        ? `{${JSON.stringify(text)}}`
        : tag === 'style'
          ? text.replace(flavour === 'Lit' ? /[`\\$]/g : /$^/, '\\$&')
          : escape(text, flavour);
    return `${open}>${written}</${tag}>`;
  }
  // Text in neighbouring nodes, as a template leaves it, is one run.
  const merged = children.reduce<SnippetNode[]>(
    (list, child) =>
      typeof child === 'string' && typeof list.at(-1) === 'string'
        ? list.with(-1, `${list.at(-1) as string}${child}`)
        : [...list, child],
    [],
  );
  const lines = writeNodes(merged, flavour, `${indent}  `);
  const isInline = merged.every((child) => typeof child === 'string');
  return isInline
    ? `${open}>${lines.join('').trim()}</${tag}>`
    : `${open}>\n${lines.join('\n')}\n${indent}</${tag}>`;
}

function elementsIn(nodes: SnippetNode[]): SnippetElement[] {
  return nodes.flatMap((node) => (typeof node === 'string' ? [] : [node, ...elementsIn(node.children)]));
}

/** Sets what no attribute can. */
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
  const isSingle = markup('').length === 1;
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
