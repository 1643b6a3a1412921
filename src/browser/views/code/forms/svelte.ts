import {
  isIdentifier,
  stringCode,
  type SnippetAttribute,
  type SnippetElement,
  type SnippetNode,
  type SnippetProperty,
  type SnippetValue,
} from '../../../../model/snippet.js';
import { entity, escapeText, htmlAttribute, rawText } from './escape.js';
import { htmlSyntax, innerHtmlOf, isAttribute } from './html.js';
import { Markup, type Tag } from './markup.js';
import {
  elementsIn,
  forFramework,
  isBound,
  isCustom,
  isKeptByPre,
  isPlainStyle,
  isRawText,
  textOf,
} from './nodes.js';
import { paragraphs, scriptElement, type Script } from './script.js';

/** Svelte takes any name that begins with `on` for a listener. */
const listener = /^on./;
/** Svelte sets these in ways of its own. */
const ownNames = /^(class|style|slot|is|autofocus)$/;
/** Tags that mean something else in a Svelte component. */
const ownTags = /^(script|slot|style)$/;

function textAttribute(name: string, text: string): string {
  return /["{}\p{Cc}\p{Cs}]|&(?! )/u.test(text) ? `${name}={${stringCode(text)}}` : `${name}="${text}"`;
}

/** Svelte assigns to a custom element's setters, and to the state of a built-in field. */
function isAssigned({ name, member }: SnippetProperty, element: SnippetElement): boolean {
  if (!isCustom(element))
    return /^(input|select|textarea)$/.test(element.tag) && /^(value|checked)$/.test(name);
  return member === 'setter' && isIdentifier(name) && !listener.test(name) && !ownNames.test(name);
}

function propertyBinding(property: SnippetProperty, script: Script): string {
  const { name, code, text } = property;
  if (text !== undefined) return textAttribute(name, text);
  if (code === 'true') return name;
  const expression = script.expression(property);
  return expression === name ? `{${name}}` : `${name}={${expression}}`;
}

function isTaken({ name, clash }: SnippetAttribute, parents: SnippetElement[]): boolean {
  // Outside a custom element, `slot` is an error.
  if (name === 'slot') return !parents.some(isCustom);
  return listener.test(name) || (clash === 'setter' && !ownNames.test(name));
}

function bindingOf(
  value: SnippetValue,
  element: SnippetElement,
  parents: SnippetElement[],
  script: Script,
): string | undefined {
  const { attribute, property } = value;
  const prefersProperty = !attribute || attribute.clash || isBound(value) || property?.code === 'true';
  if (property && prefersProperty && isAssigned(property, element)) return propertyBinding(property, script);
  if (!attribute) return undefined;
  const name = isTaken(attribute, parents) ? script.capitalised(attribute.name, 'Svelte') : attribute.name;
  // On a custom element, a bare name would give the text "true".
  const isBare = !attribute.value && (!isCustom(element) || name === 'autofocus');
  return isBare ? htmlAttribute(name, '') : textAttribute(name, attribute.value);
}

function contentOf(element: SnippetElement, isDynamic: boolean, script: Script): string | undefined {
  if (isRawText(element)) return isDynamic ? `{${stringCode(textOf(element))}}` : rawText(textOf(element));
  if (element.tag !== 'template') return undefined;
  // Svelte would treat these as live, although they are only a template's content.
  const isSpecial = (each: SnippetElement): boolean =>
    isCustom(each) ||
    /^(script|slot|style|template)$/.test(each.tag) ||
    each.values.some(({ attribute }) => !/^(?!on)[\w-]+$/.test(attribute?.name ?? ''));
  if (!elementsIn(element.children).some(isSpecial)) return undefined;
  return `{@html ${script.constant('template', stringCode(innerHtmlOf(element)))}}`;
}

function tagOf(element: SnippetElement, parents: SnippetElement[], script: Script): Tag {
  const { tag, values } = element;
  const isDynamic = ownTags.test(tag) && (tag !== 'style' || (!parents.length && !isPlainStyle(element)));
  const attributes = isDynamic ? [`this={'${tag}'}`] : isAttribute(element);
  const later: SnippetValue[] = [];
  for (const value of values) {
    const binding = bindingOf(value, element, parents, script);
    if (binding) attributes.push(binding);
    else later.push(value);
  }
  if (later.length) attributes.push(`{@attach ${script.setUp(element, later, false)}}`);
  return {
    name: isDynamic ? 'svelte:element' : tag,
    attributes,
    content: contentOf(element, isDynamic, script),
  };
}

function withoutBraces(markup: string): string {
  return markup.replace(/[{}]/g, entity);
}

export function writeSvelte(nodes: SnippetNode[], script: Script): string[] {
  const markup = new Markup({
    tag: (element, parents) => tagOf(element, parents, script),
    text(text, { isFirst, isLast }) {
      let code = withoutBraces(escapeText(text));
      // Svelte trims the content of an element.
      if (isFirst) code = code.replace(/^ /, "{' '}");
      return isLast ? code.replace(/ $/, "{' '}") : code;
    },
    exactText(text, parents) {
      // An expression in a `<textarea>` would give it a value, and no content.
      const isKept = isKeptByPre(text, parents) || parents.at(-1)?.tag === 'textarea';
      return isKept ? withoutBraces(htmlSyntax.exactText(text, parents)) : `{${stringCode(text)}}`;
    },
  });
  const own = forFramework(nodes, script.omit);
  const body = markup.lines(own.filter((node) => !isPlainStyle(node)));
  // At the top, a `<style>` would apply to this component only.
  const styles = markup.lines(own.filter(isPlainStyle), '  ');
  return paragraphs(
    scriptElement('<script>', paragraphs(script.imports, script.declarations())),
    body,
    styles.length ? ['<svelte:head>', ...styles, '</svelte:head>'] : [],
    script.markupComments(),
  );
}
