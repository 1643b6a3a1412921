import { dirname } from 'node:path';
import { literal } from '../base/escape.js';
import { isFolder, relativePath } from '../base/paths.js';
import type { Contents } from '../read/contents.js';
import type { Argument, FoundTheme, Step, StyleText } from '../read/themes/look.js';
import { block, specifier } from './code.js';

export function hasLook({ look, stylesheets }: Contents): boolean {
  const { themes, steps, localCopies, fontSheets, missingFonts, pageFont } = look;
  const lists = [themes, steps, localCopies, fontSheets, missingFonts];
  return lists.some((list) => list.length > 0) || !!pageFont || stylesheets.some(({ offline }) => offline);
}

/** Writes the module that describes a look to the canvas. What it guesses at is imported on demand, so it cannot fail a build. */
class LookWriter {
  constructor(private readonly file: string) {}

  /** The bundler publishes what such a URL names. */
  url(path: string): string {
    const relative = `./${relativePath(dirname(this.file), path)}${isFolder(path) ? '/' : ''}`;
    return `new URL(${literal(relative.replace(/^\.\/\.\./, '..'))}, import.meta.url)`;
  }

  css(text: StyleText): string {
    return text
      .map((piece) => (typeof piece === 'string' ? literal(piece) : this.url(piece.file)))
      .join(' + ');
  }

  argument(argument: Argument): string {
    if ('text' in argument) return literal(argument.text);
    if ('folderAbove' in argument) return `new URL("..", ${this.url(argument.folderAbove)}).href`;
    const { file, name } = argument.export;
    return `(await import(${specifier(this.file, file)}))[${literal(name)}]`;
  }

  step({ file, name, args = [] }: Step): string {
    const module = `import(${specifier(this.file, file)})`;
    if (!name) return `() => ${module}`;
    return `async () => (await ${module})[${literal(name)}](${args.map((each) => this.argument(each)).join(', ')})`;
  }

  steps(steps: Step[]): string {
    return `[${steps.map((step) => this.step(step)).join(', ')}]`;
  }

  theme({ stylesheet, steps = [], ...data }: FoundTheme): string {
    const entries = [`...${literal(data)}`, `steps: ${this.steps(steps)}`];
    if (stylesheet?.offline) entries.push(`css: ${this.css(stylesheet.offline)}`);
    else if (stylesheet)
      entries.push(`stylesheet: () => import(${specifier(this.file, `${stylesheet.file}?url`)})`);
    return `{ ${entries.join(', ')} }`;
  }
}

/** Its default export is a `Look` of `browser/look/`. */
export function lookModule({ look, stylesheets }: Contents, file: string): string {
  const writer = new LookWriter(file);
  const texts = stylesheets.flatMap(({ offline }) => (offline ? writer.css(offline) : []));
  const copies = look.localCopies.map(({ url, path }) => `[${literal(url)}, ${writer.url(path)}.href]`);
  const entries = [
    `themes: ${block(
      '[]',
      look.themes.map((theme) => writer.theme(theme)),
      '  ',
    )}`,
    `steps: ${writer.steps([...look.fontSheets.map((sheet) => ({ file: sheet })), ...look.steps])}`,
    `wrappers: ${literal(look.wrappers)}`,
    `localCopies: [${copies.join(', ')}]`,
    `missingFonts: ${literal(look.missingFonts)}`,
    `missingIconFonts: ${literal(look.missingIconFonts)}`,
    `pageFont: ${literal(look.pageFont ?? '')}`,
    `styles: [${texts.join(', ')}]`,
  ];
  return `import { Look } from "tagbook:look";\n\nexport default new Look(${block('{}', entries)});\n`;
}
