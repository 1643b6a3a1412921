import { readText } from '../../base/read-text.js';
import { ts, type TS } from '../types/typescript.js';
import { annotationsOf, type Annotations } from './parse-csf.js';
import { StaticModule } from './static-module.js';
import type { StorySort } from './story-sort.js';

export interface PreviewFacts extends Annotations {
  storySort?: StorySort;
}

/** The default export, with or without `definePreview`, over the named exports. */
function keysOf(module: StaticModule): Map<string, TS.Expression> {
  const keys = new Map<string, TS.Expression>();
  for (const { name, local } of module.exports) {
    const value = module.constant(local);
    if (value) keys.set(name, value);
  }
  const exported = module.follow(module.defaultExport);
  const object = exported && ts.isCallExpression(exported) ? exported.arguments[0] : exported;
  return new Map([...keys, ...module.keysOf(object)]);
}

/** A function is given as its code. Storybook too runs it apart from its file. */
function storySortOf(module: StaticModule, expression: TS.Expression | undefined): StorySort | undefined {
  const node = module.follow(expression);
  if (!node) return undefined;
  if (ts.isFunctionLike(node)) {
    const code = ts.isMethodDeclaration(node) ? `function ${(node as TS.Node).getText()}` : node.getText();
    return { code: ts.transpile(`(${code})`, { target: ts.ScriptTarget.ES2022 }) };
  }
  const options = [...module.keysOf(node)].map(([key, value]) => [key, module.value(value)]);
  return Object.fromEntries(options) as StorySort;
}

export function parsePreview(file: string | undefined): PreviewFacts {
  if (!file) return { tags: [], hasPlay: false, parameters: [], hasCodedPage: false };
  const module = new StaticModule(file, readText(file));
  const keys = keysOf(module);
  const storySort = storySortOf(module, module.at(keys.get('parameters'), 'options.storySort'));
  return { ...annotationsOf(module, keys), storySort };
}
