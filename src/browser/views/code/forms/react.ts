import { propertyNameOf } from '../../../../model/ids.js';
import {
  isIdentifier,
  listCode,
  stringCode,
  type SnippetAttribute,
  type SnippetElement,
  type SnippetNode,
  type SnippetProperty,
  type SnippetValue,
} from '../../../../model/snippet.js';
import { entity, escapeText } from './escape.js';
import { innerHtmlOf, isAttribute } from './html.js';
import { Markup, type Syntax, type Tag } from './markup.js';
import { attributeOf, elementsIn, forFramework, isCustom, isRawText, textOf } from './nodes.js';
import { reactNameOf, switches } from './react-names.js';
import { paragraphs, type Script } from './script.js';

/** Props that React keeps for itself. */
const ownProps = /^(key|ref|children|style|innerHTML|innerText|textContent|on[A-Z].*)$/;
/** One CSS declaration. A semicolon in brackets or quotes does not end it. */
const declaration = /([\w-]+)\s*:((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\([^)"']*\)|[^;])+)/g;

/** JSX has no escapes in a quoted value, and folds its line breaks. */
function textProp(name: string, text: string): string {
  return /["\p{Cc}\p{Cs}\u2028\u2029]|&(?! )/u.test(text)
    ? `${name}={${stringCode(text)}}`
    : `${name}="${text}"`;
}

function propOf(name: string, property: SnippetProperty, script: Script): string {
  if (property.text !== undefined) return textProp(name, property.text);
  return property.code === 'true' ? name : `${name}={${script.expression(property)}}`;
}

/** Nothing, for what a style object cannot say. */
function styleProp(css: string, script: Script): string | undefined {
  if (/!\s*important|\/\*/i.test(css)) return undefined;
  const entries = [...css.matchAll(declaration)].map(([, name = '', value = '']) => {
    const key = name.startsWith('--') ? name : propertyNameOf(name.toLowerCase());
    return `${isIdentifier(key) ? key : stringCode(key)}: ${stringCode(value.trim())}`;
  });
  const code = listCode('{}', entries);
  return `style={${code.includes('\n') ? script.constant('style', code) : code}}`;
}

/** React assigns a prop that a custom element has a property for, and sets any other as an attribute. */
function customProp({ attribute, property }: SnippetValue, script: Script): string | undefined {
  if (attribute?.name === 'class') return textProp('className', attribute.value);
  if (property && property.member !== 'none' && isIdentifier(property.name)) {
    const isListener = property.kind === 'function' && property.name.startsWith('on');
    const isPassedOver = ownProps.test(property.name) || property.code === 'undefined';
    if (!isListener && !isPassedOver) return propOf(property.name, property, script);
  }
  if (!attribute) return undefined;
  const isTaken = attribute.clash || ownProps.test(attribute.name);
  const name = isTaken ? script.capitalised(attribute.name, 'React') : attribute.name;
  return attribute.value ? textProp(name, attribute.value) : name;
}

/** A field with a `value` and no listener could not be changed. */
function uncontrolled(name: string, { tag }: SnippetElement): string | undefined {
  if (name === 'value' && /^(input|select|textarea)$/.test(tag)) return 'defaultValue';
  return name === 'checked' && tag === 'input' ? 'defaultChecked' : undefined;
}

function builtInProp(
  { name, value }: SnippetAttribute,
  element: SnippetElement,
  script: Script,
): string | undefined {
  // React drops every attribute that looks like a listener, and takes no style as text.
  if (/^on./i.test(name) || name === 'style') return undefined;
  if (ownProps.test(name)) return textProp(script.capitalised(name, 'React'), value);
  const isOwnValue =
    name === 'value' &&
    /^(checkbox|radio|hidden|button|submit|reset)$/.test(attributeOf(element, 'type') ?? '');
  const prop = (!isOwnValue && uncontrolled(name, element)) || reactNameOf(name, element.isForeign);
  return switches.has(prop) ? prop : textProp(prop, value);
}

function propFor(value: SnippetValue, element: SnippetElement, script: Script): string | undefined {
  const { attribute, property } = value;
  const style = attribute?.name === 'style' && styleProp(attribute.value, script);
  if (style) return style;
  // To React, a customized built-in is a built-in.
  if (isCustom(element) && !element.is) return customProp(value, script);
  if (attribute) return builtInProp(attribute, element, script);
  const name = property && uncontrolled(property.name, element);
  return name && propOf(name, property, script);
}

/** React wants the choice on the `<select>`, and not on its options. */
function choiceOf(select: SnippetElement): string[] {
  const chosen = elementsIn(select.children)
    .filter((option) => attributeOf(option, 'selected') !== undefined)
    .map((option) => attributeOf(option, 'value') ?? textOf(option).replace(/\s+/g, ' ').trim());
  if (!chosen.length || select.values.some(({ property }) => property?.name === 'value')) return [];
  if (attributeOf(select, 'multiple') === undefined) return [textProp('defaultValue', chosen.at(-1) ?? '')];
  return [`defaultValue={[${chosen.map(stringCode).join(', ')}]}`];
}

/** What React takes as a prop and HTML as content. */
function contentAsProps(element: SnippetElement, script: Script): string[] | undefined {
  if (!element.children.length) return undefined;
  if (element.tag === 'textarea') return [textProp('defaultValue', textOf(element))];
  if (element.tag !== 'template') return undefined;
  const content = script.constant('template', stringCode(innerHtmlOf(element)));
  return [`dangerouslySetInnerHTML={{ __html: ${content} }}`];
}

function tagOf(element: SnippetElement, parents: SnippetElement[], script: Script): Tag {
  const attributes = isAttribute(element);
  const later: SnippetValue[] = [];
  const isInSelect = parents.some(({ tag }) => tag === 'select');
  for (const value of element.values) {
    if (isInSelect && value.attribute?.name === 'selected') continue;
    const prop = propFor(value, element, script);
    if (prop) attributes.push(prop);
    else later.push(value);
  }
  if (element.tag === 'select') attributes.push(...choiceOf(element));
  if (later.length) attributes.push(`ref={${script.setUp(element, later, true)}}`);
  const asProps = contentAsProps(element, script);
  if (asProps) return { name: element.tag, attributes: [...attributes, ...asProps], content: '' };
  const content = isRawText(element) ? `{${stringCode(textOf(element))}}` : undefined;
  return { name: element.tag, attributes, content };
}

export function writeReact(nodes: SnippetNode[], script: Script): string[] {
  const syntax: Syntax = {
    tag: (element, parents) => tagOf(element, parents, script),
    text: (text) => escapeText(text).replaceAll('>', entity).replace(/[{}]+/g, "{'$&'}"),
    exactText: (text) => `{${stringCode(text)}}`,
    space: "{' '}",
    closesItself: true,
  };
  const own = forFramework(nodes, script.omit);
  const [only, ...others] = own.filter((node) => typeof node !== 'string' || /[^ \t\n\r]/.test(node));
  const isSingle = typeof only === 'object' && !others.length;
  const markup = new Markup(syntax).lines(own, isSingle ? '    ' : '      ');
  const jsx = isSingle ? markup : ['    <>', ...markup, '    </>'];
  return paragraphs(
    script.imports,
    script.declarations(),
    ['export function Example() {', '  return (', ...jsx, '  );', '}'],
    script.lineComments(),
  );
}
