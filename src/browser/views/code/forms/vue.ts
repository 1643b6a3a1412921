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
import { innerHtmlOf, isAttribute } from './html.js';
import { Markup, type Syntax, type Tag } from './markup.js';
import { forFramework, isBound, isKeptByPre, isPlainStyle, textOf } from './nodes.js';
import { paragraphs, scriptElement, type Script } from './script.js';

/** Names that Vue keeps for itself. */
const ownNames = /^(key|ref|ref_for|ref_key|is|v-.*|on[^a-z].*)$/;
/** Vue sets these as attributes, whatever the element has. */
const alwaysAttributes = /^(class|style|form|spellcheck|draggable|translate|autocorrect)$/;
/** Tags that mean something else in a Vue template. */
const ownTags = /^(script|slot|style)$/;

/** Code in a quoted attribute. */
function expression(name: string, code: string, script: Script): string {
  const isPlain = code.length <= 40 && !/["&\n]|new |=>|\/\*/.test(code);
  return `"${isPlain ? code : script.constant(name, code)}"`;
}

/** Nothing, for a value that Vue would change: it makes '' or 0 of null, to suit the property's type. */
function propertyBinding({ name, code, text, member }: SnippetProperty, script: Script): string | undefined {
  if (!isIdentifier(name) || code === 'null' || code === 'undefined') return undefined;
  const isFound = member !== 'none' && !ownNames.test(name) && !alwaysAttributes.test(name);
  const isAssigned = isFound && !(text !== undefined && name.startsWith('on'));
  if (isAssigned && text) return htmlAttribute(name, text);
  return `:${name}${isAssigned ? '' : '.prop'}=${expression(name, code, script)}`;
}

/** Vue assigns the property of an attribute's name, if the element has one. */
function isPlain({ name, clash }: SnippetAttribute): boolean {
  return alwaysAttributes.test(name) || (!clash && !ownNames.test(name));
}

function bindingOf(value: SnippetValue, script: Script): string | undefined {
  const { attribute, property } = value;
  const prefersProperty =
    !attribute || !isPlain(attribute) || (isBound(value) && !alwaysAttributes.test(attribute.name));
  const binding = property && prefersProperty ? propertyBinding(property, script) : undefined;
  if (binding || !attribute) return binding;
  const { name, value: text } = attribute;
  // Vue would split a plain style at a semicolon in quotes.
  if (name === 'style' && /["']/.test(text)) return `:style=${expression(name, stringCode(text), script)}`;
  return isPlain(attribute)
    ? htmlAttribute(name, text)
    : `:${name}.attr=${expression(name, stringCode(text), script)}`;
}

function tagOf(element: SnippetElement, script: Script): Tag {
  const { tag, values, children } = element;
  const attributes = ownTags.test(tag) ? [`is="${tag}"`] : isAttribute(element);
  const later: SnippetValue[] = [];
  for (const value of values) {
    const binding = bindingOf(value, script);
    if (binding) attributes.push(binding);
    else later.push(value);
  }
  if (later.length) attributes.push(`:ref="${script.setUp(element, later, true)}"`);
  // Vue would put children beside the template's content.
  const isFilled = tag === 'template' && children.length > 0;
  if (isFilled) attributes.push(`v-html="${script.constant('template', stringCode(innerHtmlOf(element)))}"`);
  return { name: ownTags.test(tag) ? 'component' : tag, attributes, content: isFilled ? '' : undefined };
}

function plainText(text: string): string {
  return escapeText(text).replace(/\{(?=\{)/g, entity);
}

export function writeVue(nodes: SnippetNode[], script: Script): string[] {
  const space = "{{ ' ' }}";
  const syntax: Syntax = {
    tag: (element) => tagOf(element, script),
    text(text, { isFirst, isLast }) {
      if (text === ' ' && (isFirst || isLast)) return space;
      return plainText(text);
    },
    exactText: (text, parents) =>
      isKeptByPre(text, parents) ? plainText(text) : `{{ ${script.constant('text', stringCode(text))} }}`,
    space,
    closesItself: true,
  };
  const own = forFramework(nodes, script.omit).filter((node) => !isPlainStyle(node));
  const markup = new Markup(syntax).lines(own, '  ');
  return paragraphs(
    scriptElement('<script setup>', paragraphs(script.imports, script.declarations()), ''),
    ['<template>', ...markup, '</template>'],
    ...nodes.filter(isPlainStyle).map((style) => ['<style>', rawText(textOf(style)).trim(), '</style>']),
    script.markupComments(),
  );
}
