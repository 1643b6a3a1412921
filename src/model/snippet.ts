/** A value that an element needs, and how it can be given. */
export interface SnippetValue {
  property: string;
  /** JavaScript. */
  code: string;
  /** Present when an attribute does the same. `true` is an attribute with no value. */
  attribute?: { name: string; value: string | true };
}

export interface SnippetElement {
  tag: string;
  attributes: [name: string, value: string][];
  values: SnippetValue[];
  children: SnippetNode[];
}

export type SnippetNode = SnippetElement | string;

/** What is on the canvas, in a form that can be written for any framework. */
export interface Snippet {
  nodes: SnippetNode[];
  /** The catalog's components that it uses. */
  componentIds: string[];
}
