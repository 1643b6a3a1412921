import type { Snippet } from '../../../model/snippet.js';
import { writeAngular } from './forms/angular.js';
import { writeHtml } from './forms/html.js';
import { writeLit } from './forms/lit.js';
import { writeReact } from './forms/react.js';
import { Script } from './forms/script.js';
import { writeSvelte } from './forms/svelte.js';
import { writeVue } from './forms/vue.js';

const writers = {
  HTML: writeHtml,
  Lit: writeLit,
  React: writeReact,
  Vue: writeVue,
  Angular: writeAngular,
  Svelte: writeSvelte,
};

export type Flavour = keyof typeof writers;

export const flavours = Object.keys(writers) as Flavour[];

/** `imports` are whole statements. */
export function writeSnippet({ nodes, omissions }: Snippet, imports: string[], flavour: Flavour): string {
  return writers[flavour](nodes, new Script(imports, omissions)).join('\n');
}
