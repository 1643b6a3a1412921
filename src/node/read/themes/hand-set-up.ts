import { isInstalled, stylesheetPattern } from '../../base/paths.js';
import type { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';
import { namesIn, variablesIn } from './css-variables.js';
import { readModules } from './modules.js';

const maxModules = 100;
/** Any string, without a query such as `?inline`. */
const quotedPath = /['"]([^'"\n?]+)(?:\?\w+)?['"]/g;
const comments = /\/\*[^]*?\*\/|^\s*\/\/.*/gm;

/** What the project does itself, in its preview, the files that it imports and `canvasHead`. That always wins. */
export class HandSetUp {
  /** The stylesheets that it names. */
  readonly stylesheets: string[];
  /** The CSS variables that it sets. */
  readonly variables: Set<string>;
  /** Whether `canvasHead` links to a stylesheet other than one of fonts. It cannot be read, and may be a theme. */
  readonly linksStylesheet: boolean;
  readonly text: string;

  constructor({ preview, config: { canvasHead = '' } }: Project, resolver: Resolver) {
    const modules = readModules(preview ? [preview] : [], resolver, (file) => !isInstalled(file), maxModules);
    const code = [...modules].map(([file, text]) => ({ file, text: text.replace(comments, '') }));
    const named = code.flatMap(({ file, text }) =>
      namesIn(text, quotedPath).flatMap((specifier) => resolver.resolve(specifier, file) ?? []),
    );
    this.stylesheets = [...new Set(named.filter((file) => stylesheetPattern.test(file)))];
    this.text = [canvasHead, ...code.map(({ text }) => text)].join('\n');
    this.variables = variablesIn([this.text]).defined;
    this.linksStylesheet = /<link(?![^>]*font)[^>]*stylesheet/i.test(canvasHead);
  }

  mentions(name: string): boolean {
    return this.text.toLowerCase().includes(name.toLowerCase());
  }

  /** The names and tags in it. */
  get words(): string[] {
    return this.text.match(/[\w-]+/g) ?? [];
  }
}
