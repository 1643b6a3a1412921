export interface SnippetAttribute {
  name: string;
  value: string;
  /** The custom element has a property of the same name, which most frameworks would assign instead. */
  clash?: 'setter' | 'other';
}

export interface SnippetProperty {
  name: string;
  /** JavaScript, which may take several lines. */
  code: string;
  /** The value, if it is a string. */
  text?: string;
  kind: 'primitive' | 'function' | 'object';
  /** What a new element has under this name. */
  member: 'setter' | 'field' | 'none';
}

/** A value that an element needs. Where it has both an attribute and a property, either will do. */
export interface SnippetValue {
  attribute?: SnippetAttribute;
  property?: SnippetProperty;
}

export interface SnippetElement {
  tag: string;
  /** The name of a customized built-in. */
  is?: string;
  values: SnippetValue[];
  /** For a `<template>`, its content. */
  children: SnippetNode[];
  /** A space between it and an inline neighbour shows. */
  isInline?: boolean;
  /** White space in it counts, so none may be added or dropped. */
  isExact?: boolean;
  /** It is SVG or MathML. */
  isForeign?: boolean;
}

export type SnippetNode = SnippetElement | string;

/** What is on the canvas, in a form that can be written for any framework. */
export interface Snippet {
  nodes: SnippetNode[];
  /** The catalog's components that it uses. */
  componentIds: string[];
  /** What the canvas has and the nodes lack, each as the end of "Left out: …". */
  omissions: string[];
}

const escapes: Record<string, string> = {
  '\\': '\\\\',
  "'": "\\'",
  '"': '\\"',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** A JavaScript string that may stand inside a `<script>`, with nothing invisible in it. */
export function stringCode(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const special = /[\\'"\p{Cc}\p{Cs}\u2028\u2029\ufeff]|<(?=\/?script|!--)/giu;
  const escaped = text.replace(special, (character) => {
    if (`'"`.includes(character) && character !== quote) return character;
    return escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return quote + escaped + quote;
}

export function isIdentifier(name: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(name);
}

/** An array's items or an object's entries, on one line if they are short. */
export function listCode(brackets: '[]' | '{}', items: string[]): string {
  const longestLine = 60;
  const [open, close] = brackets;
  const line = items.join(', ');
  if (line.length > longestLine || line.includes('\n'))
    return `${open}\n${items.map((item) => `  ${item.replaceAll('\n', '\n  ')},\n`).join('')}${close}`;
  return open === '{' && line ? `{ ${line} }` : open + line + close;
}
