// Each way of importing a file is a small module over `?inline`, `?raw` or `?url`, which every host can give.
import { resolve } from 'node:path';
import type { Plugin } from 'rollup';
import { literal } from '../../base/escape.js';
import { relativePath, stylesheetPattern } from '../../base/paths.js';
import type { Loader } from '../../project/config/config.js';

/** `link` puts a stylesheet into the document. */
export type Wrapper = Loader | 'link';

const wrapperPattern = /^\0tagbook-(text|url|stylesheet|lit|link):(.*)\.js$/s;

/** It ends in `.js`, so that no plugin takes it for the file. */
export function wrapperId(root: string, wrapper: Wrapper, file: string): string {
  return `\0tagbook-${wrapper}:${relativePath(root, file)}.js`;
}

export function wrappedFile(root: string, id: string): string | undefined {
  const path = wrapperPattern.exec(id)?.[2];
  return path ? resolve(root, path) : undefined;
}

/** The canvas waits for links with this attribute before it says `ready`. */
export function linkCode(href: string): string {
  return `{
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: ${href} });
  link.toggleAttribute("data-tagbook-loading");
  link.onload = link.onerror = () => link.removeAttribute("data-tagbook-loading");
  document.head.append(link);
}`;
}

export function wrapperCode(wrapper: Wrapper, file: string): string {
  const textQuery = stylesheetPattern.test(file) ? '?inline' : '?raw';
  const text = `import text from ${literal(file + textQuery)};`;
  const url = `import url from ${literal(`${file}?url`)};`;
  switch (wrapper) {
    case 'text':
      return `${text} export default text;`;
    case 'url':
      return `${url} export default url;`;
    case 'link':
      return `${url} ${linkCode('url')}`;
    case 'lit':
      return `${text} import { unsafeCSS } from "lit"; export default unsafeCSS(text);`;
    case 'stylesheet':
      return `${text}
const sheet = new CSSStyleSheet();
sheet.replaceSync(text);
sheet.toString = () => String(text);
export default sheet;`;
  }
}

export function wrappers(root: string): Plugin {
  return {
    name: 'tagbook:wrappers',
    load(id) {
      const [, wrapper, path] = wrapperPattern.exec(id) ?? [];
      return path ? wrapperCode(wrapper as Wrapper, resolve(root, path)) : null;
    },
  };
}
