// Gathers markup from wherever a manifest keeps it or points to it. `read/examples/` makes examples of it.
import { dirname, join } from 'node:path';
import type { ElementModel } from '../../../model/elements.js';
import { titleCase } from '../../../model/ids.js';
import { chooseExamples, type Chosen } from '../examples/choose.js';
import { examplesIn } from '../examples/from-example-tag.js';
import { snippetsInMarkdown } from '../examples/from-markdown.js';
import { snippetsInPackages } from '../examples/from-package.js';
import { snippetsInPage } from '../examples/from-page.js';
import { snippetsInStoryFile } from '../examples/from-stories.js';
import { namesOnPath, shippedText } from '../examples/package-files.js';
import type { Snippet } from '../examples/snippet.js';
import { StaticModules } from '../examples/static/modules.js';
import { objectOf, objectsOf, textOf, tidyPath, type Loose, type Manifest, type Module } from './manifest.js';

export interface DocumentedElement {
  model: ElementModel;
  manifest: Manifest;
  /** Its declaration in the manifest. */
  raw: Loose;
  /** The texts of the `@example` tags on its class. */
  exampleTags: string[];
}

/** In `@example` comments, in a vendor's `examples` list and in the description's code blocks. */
function statedSnippets({ model, manifest, raw, exampleTags }: DocumentedElement): Snippet[] {
  const listed = (Array.isArray(raw.examples) ? raw.examples : []).flatMap((example) => {
    const { code, content, html, description } = objectOf(example);
    return textOf(example) ?? textOf(code ?? content ?? html ?? description) ?? [];
  });
  const examples = [
    ...[...exampleTags, ...listed].flatMap((text) => examplesIn(text, true)),
    ...examplesIn(textOf(raw.description) ?? '', false),
  ];
  const isTrusted = manifest.isAnalysed;
  return examples.map((example) => ({ ...example, origin: 'stated', about: [model.tag], isTrusted }));
}

/** Under vendors' keys: a README, Stencil's `usage` and its list of JSDoc tags. */
function vendorSnippets({ model, raw }: DocumentedElement): Snippet[] {
  const about = [model.tag];
  const tagged = objectsOf(raw.docsTags).flatMap(({ name, text }) => (name === 'example' ? text : []));
  const examples = [raw.example, ...tagged].flatMap((text) => examplesIn(textOf(text) ?? '', true));
  const usages = Object.entries(objectOf(raw.usage)).flatMap(([name, text]) =>
    snippetsInMarkdown(textOf(text) ?? '', about).map((each) => ({
      ...each,
      name: each.name ?? titleCase(name),
    })),
  );
  const texts = [raw.description, raw.summary, raw.usage, raw.readme, raw.docs];
  return [
    ...examples.map((example): Snippet => ({ ...example, origin: 'docs', about })),
    ...usages,
    ...texts.flatMap((text) => snippetsInMarkdown(textOf(text) ?? '', about)),
  ];
}

/** A demo counts only if it is a file of the package. Nothing is fetched. */
function demoSnippets({ model, manifest, raw }: DocumentedElement): Snippet[] {
  return objectsOf(raw.demos).flatMap(({ url, description }) => {
    const path = tidyPath(url).replace(/[?#].*/s, '');
    if (!/\.html?$/.test(path)) return [];
    const page =
      shippedText(manifest.folder, path) ?? shippedText(manifest.folder, join(dirname(manifest.file), path));
    const name = /^.{1,60}$/.exec(textOf(description) ?? '')?.[0];
    return page ? snippetsInPage(page, [model.tag], name) : [];
  });
}

/** An analyzer that was run over story files has kept the source of each story as a variable's default. */
function storySnippets({ manifest, path, declarations, exports }: Module): Snippet[] {
  if (!/\.stor(y|ies)\.\w+$/.test(path)) return [];
  const variables = declarations.flatMap(({ name, raw }) => {
    const source = textOf(raw.default);
    return source ? `const ${name} = ${source}` : [];
  });
  const exported = exports.map(
    ({ name, declaration }) => `export { ${textOf(objectOf(declaration).name)} as ${textOf(name)} }`,
  );
  const module = new StaticModules(() => undefined).fromPieces(path, [...variables, ...exported]);
  return snippetsInStoryFile(module, namesOnPath(manifest.folder, path));
}

/** By tag. The files of the project itself are not searched: its story files and pages are in the catalog already. */
export function readExamples(elements: readonly DocumentedElement[]): Map<string, Chosen> {
  const models = elements.map(({ model }) => model);
  const published = elements.filter(({ manifest }) => manifest.isThirdParty);
  const manifests = [...new Set(published.map(({ manifest }) => manifest))];
  return chooseExamples(models, [
    ...elements.flatMap(statedSnippets),
    ...elements.flatMap(vendorSnippets),
    ...elements.flatMap(demoSnippets),
    ...manifests.flatMap(({ modules }) => modules.flatMap(storySnippets)),
    ...snippetsInPackages(
      manifests.map(({ folder }) => folder),
      published.map(({ model }) => model.tag),
    ),
  ]);
}
