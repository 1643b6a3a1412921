import { isInstalled, stylesheetPattern } from '../../base/paths.js';
import type { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';
import { namesIn, variablesIn } from './css-variables.js';
import { readModules } from './modules.js';

const maxModules = 100;
/** Any string, without a query such as `?inline`. */
const quotedPath = /['"]([^'"\n?]+)(?:\?\w+)?['"]/g;
/** A block comment starts after white space, unlike the same characters in a glob. */
const comments = /(?<!\S)\/\*[^]*?\*\/|^\s*\/\/.*/gm;

/** What the project does itself, in its preview, the files that it imports and `canvasHead`. That always wins. */
export class HandSetUp {
  /** The stylesheets that it names. */
  readonly stylesheets: string[];
  /** Whether the preview itself names one. */
  readonly importsStylesheet: boolean;
  /** The CSS variables that it sets. */
  readonly variables: Set<string>;
  /** Whether `canvasHead` links to a stylesheet other than one of fonts. It cannot be read, and may be a theme. */
  readonly linksStylesheet: boolean;
  readonly text: string;

  constructor({ preview, config: { canvasHead = '' } }: Project, resolver: Resolver) {
    const modules = readModules(preview ? [preview] : [], resolver, (file) => !isInstalled(file), maxModules);
    const code = [...modules].map(([file, text]) => ({ file, text: text.replace(comments, '') }));
    const named = code.map(({ file, text }) =>
      namesIn(text, quotedPath)
        .flatMap((specifier) => resolver.resolve(specifier, file) ?? [])
        .filter((each) => stylesheetPattern.test(each)),
    );
    this.stylesheets = [...new Set(named.flat())];
    this.importsStylesheet = !!named[0]?.length;
    this.text = [canvasHead, ...code.map(({ text }) => text)].join('\n');
    this.variables = variablesIn([this.text]).defined;
    this.linksStylesheet = /<link(?![^>]*font)[^>]*stylesheet/i.test(canvasHead);
  }

  mentions(name: string): boolean {
    return this.text.toLowerCase().includes(name.toLowerCase());
  }

  /** The functions that it calls. */
  get calls(): string[] {
    return this.text.match(/\b\w+(?=\()/g) ?? [];
  }

  /** The elements that it writes or creates. */
  get tags(): string[] {
    return namesIn(this.text, /(?:<|createElement\(\s*['"`])([a-z][\w-]*)/g);
  }
}
