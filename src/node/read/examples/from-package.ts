import { isInstalled } from '../../base/paths.js';
import { snippetsInComments } from './from-comments.js';
import { snippetsInMarkdown } from './from-markdown.js';
import { snippetsInPage } from './from-page.js';
import { snippetsInStoryFile } from './from-stories.js';
import { docsFilesIn, familyOf, namesOnPath, shippedText } from './package-files.js';
import type { Snippet } from './snippet.js';
import { StaticModules } from './static/modules.js';

function snippetsInFolder(folder: string, prefixes: readonly string[]): Snippet[] {
  const modules = new StaticModules((path) => shippedText(folder, path));
  return docsFilesIn(folder).flatMap((path) => {
    const about = namesOnPath(folder, path);
    if (/\.stor(y|ies)\.\w+$/.test(path) && !path.endsWith('.mdx'))
      return snippetsInStoryFile(modules.open(path), about);
    const text = shippedText(folder, path) ?? '';
    if (!prefixes.some((prefix) => text.includes(`<${prefix}`))) return [];
    if (path.endsWith('.html')) return snippetsInPage(text, about);
    return path.endsWith('.ts') ? snippetsInComments(text, about) : snippetsInMarkdown(text, about);
  });
}

/** `tagbook dev` reads the project again after each save, and what is installed does not change meanwhile. */
const foundInInstalled = new Map<string, Snippet[]>();

function rememberedIn(folder: string, prefixes: readonly string[]): Snippet[] {
  const key = [folder, ...prefixes].join('\n');
  const snippets = foundInInstalled.get(key) ?? snippetsInFolder(folder, prefixes);
  if (isInstalled(folder)) foundInInstalled.set(key, snippets);
  return snippets;
}

/** The markup in the Markdown, demo pages, type declarations and story files that packages ship. */
export function snippetsInPackages(folders: readonly string[], tags: readonly string[]): Snippet[] {
  const prefixes = [...new Set(tags.map((tag) => tag.slice(0, tag.indexOf('-') + 1)))];
  const all = new Set(folders.flatMap((folder) => familyOf(folder, prefixes)));
  return [...all].flatMap((folder) => rememberedIn(folder, prefixes));
}
