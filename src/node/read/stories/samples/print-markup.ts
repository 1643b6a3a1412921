import type { Json } from '../../../../model/elements.js';
import type { Content, SampleNode } from './sample-node.js';

const voidElement = /^(area|br|col|hr|img|input|source|track|wbr)$/;
/** A manifest is untrusted, so a name from it must not be able to start a handler or end the tag. */
const safeAttribute = /^(?!on)[a-z][\w:.-]*$/i;

/** Uses named entities, as a person would, because this markup is shown in a slot's knob. */
export function escapeMarkup(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

function attributeText(value: Json): string {
  if (value === true) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function attributesOf({ model, values, attributes }: SampleNode): [string, string][] {
  const fromValues = Object.entries(values).map(([name, value]): [string, string] => [
    model?.args.find((arg) => arg.name === name)?.attribute ?? name.toLowerCase(),
    attributeText(value),
  ]);
  return [...Object.entries(attributes), ...fromValues].filter(([name]) => safeAttribute.test(name));
}

function printNode(node: SampleNode, indent: string): string {
  const attributes = attributesOf(node).map(([name, text]) =>
    text ? ` ${name}="${escapeMarkup(text)}"` : ` ${name}`,
  );
  const start = `<${node.tag}${attributes.join('')}>`;
  if (voidElement.test(node.tag)) return start;
  const isOneLine = node.tag === 'svg' || node.children.every((child) => typeof child === 'string');
  if (isOneLine)
    return `${start}${node.children.map((child) => printMarkup([child])).join('')}</${node.tag}>`;
  const inner = `${indent}  `;
  return `${start}\n${inner}${printMarkup(node.children, inner)}\n${indent}</${node.tag}>`;
}

export function printMarkup(contents: readonly Content[], indent = ''): string {
  return contents
    .map((each) => (typeof each === 'string' ? escapeMarkup(each) : printNode(each, indent)))
    .join(`\n${indent}`);
}
