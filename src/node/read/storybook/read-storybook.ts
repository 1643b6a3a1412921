import { diagnosticsOf, messageOf, type Diagnostic } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import { placeOf } from '../../base/place-of.js';
import { counted, type GiveWay } from '../../base/progress.js';
import { readText } from '../../base/read-text.js';
import { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';
import type { StoriesEntry, StorybookSetup } from '../../project/storybook/setup.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import type { Adapted } from '../stories/component.js';
import { isTagbookStory } from '../stories/story-files.js';
import { AuthoredScripts } from './authored-scripts.js';
import { findStoryFiles } from './find-story-files.js';
import { missingFiles } from './missing-files.js';
import { omissionsOf, type Omission } from './omissions.js';
import { parseCsf, type CsfFile } from './parse-csf.js';
import { parseMdx, type MdxFile } from './parse-mdx.js';
import { parsePreview } from './parse-preview.js';
import { storyCodeOf, type StoryCode } from './story-code.js';
import { Indexer, publicEntry, type Indexed, type IndexEntry } from './story-index.js';
import { sortEntries, type StorySort } from './story-sort.js';
import { isStorybookPackage } from './storybook-imports.js';
import { toComponents } from './to-components.js';

/** A Storybook project, as read. */
export interface StorybookContents extends Adapted {
  setup: StorybookSetup;
  index: IndexEntry[];
  /** The inline scripts and event handlers that its authors wrote. */
  scripts: string[];
  /** Whether any code reads what `setCustomElementsManifest` was given. If none does, visitors are spared it. */
  readsManifest: boolean;
  omissions: Omission[];
  warnings: Diagnostic[];
}

type Parsed = { entry: StoriesEntry } & ({ csf: CsfFile } | { mdx: MdxFile });

/** A file that cannot be read costs that file alone. */
function parseFile(file: string, entry: StoriesEntry, warnings: Diagnostic[]): Parsed[] {
  try {
    const text = readText(file);
    if (file.endsWith('.mdx')) return [{ entry, mdx: parseMdx(file, text) }];
    return isTagbookStory(text) ? [] : [{ entry, csf: parseCsf(file, text) }];
  } catch (error) {
    for (const cause of diagnosticsOf(error)) {
      const place = file.endsWith('.mdx') ? { file, line: undefined } : { file };
      warnings.push({
        ...cause,
        ...place,
        code: 'story-skipped',
        message: `${cause.message} The file is left out.`,
      });
    }
    return [];
  }
}

function indexOf(parsed: Parsed[], indexer: Indexer): Indexed[] {
  const byFile = new Map<string | undefined, Indexed[]>();
  for (const each of parsed)
    if ('csf' in each) byFile.set(each.csf.file, indexer.entriesOfCsf(each.csf, each.entry));
  for (const each of parsed) {
    if ('csf' in each) for (const entry of byFile.get(each.csf.file) ?? []) indexer.add(entry);
    else if (!each.mdx.isTemplate)
      indexer.add(
        indexer.entryOfMdx(
          each.mdx,
          each.entry,
          byFile.get(each.mdx.of)?.find(({ story }) => story),
        ),
      );
  }
  return indexer.all;
}

function sorted(
  entries: Indexed[],
  sort: StorySort | undefined,
  file: string,
  warnings: Diagnostic[],
): Indexed[] {
  try {
    return sortEntries(entries, sort);
  } catch (error) {
    const message = `\`storySort\` failed, so the stories are in the order of their files: ${messageOf(error)}`;
    const remedy = 'It runs by itself, and can use nothing else from its file.';
    warnings.push({ code: 'story-sort-failed', ...placeOf(file, 'storySort'), message, remedy });
    return entries;
  }
}

function scriptsOf(setup: StorybookSetup, { texts }: StoryCode): AuthoredScripts {
  const scripts = new AuthoredScripts();
  const htmlFile = setup.inputs.find(
    (file) => file.endsWith('.html') && isFile(file) && readText(file).includes('<script'),
  );
  scripts.addHtml(setup.head + setup.body, placeOf(htmlFile ?? setup.mainFile, '<script'));
  for (const [file, text] of texts) scripts.addModule(file, text);
  return scripts;
}

/** A helper package for Storybook may read the manifest too. */
function readsManifest({ texts, packages }: StoryCode): boolean {
  const isHelper = (name: string): boolean =>
    name.includes('storybook') && !name.includes('addon') && !isStorybookPackage(name);
  const mentions = /getCustomElements|__STORYBOOK_CUSTOM_ELEMENTS/;
  return [...packages].some(isHelper) || [...texts.values()].some((text) => mentions.test(text));
}

export async function readStorybook(
  project: Project,
  setup: StorybookSetup,
  elements: SourcedElement[],
  giveWay?: GiveWay,
): Promise<StorybookContents> {
  const { previewFile, mainFile, docsName } = setup;
  const warnings = missingFiles(setup, project);
  const files = findStoryFiles(project, setup);
  const parsed: Parsed[] = [];
  for (const [file, entry] of counted('story files read', [...files])) {
    await giveWay?.();
    parsed.push(...parseFile(file, entry, warnings));
  }
  const storyFiles = parsed.flatMap((each) => ('csf' in each ? each.csf : []));
  const preview = parsePreview(previewFile);
  const indexer = new Indexer(setup, preview);
  const index = sorted(indexOf(parsed, indexer), preview.storySort, previewFile ?? mainFile, warnings);

  const entryFiles = [...(previewFile ? [previewFile] : []), ...storyFiles.map(({ file }) => file)];
  const code = storyCodeOf(entryFiles, new Resolver('code', project.aliases));
  const scripts = scriptsOf(setup, code);
  for (const source of project.config.scriptSources ?? []) scripts.blocked.delete(source);
  const hasOwnPolicy = project.config.contentSecurityPolicy !== undefined;
  const annotations = [preview, ...storyFiles, ...storyFiles.flatMap(({ stories }) => stories)];
  return {
    ...toComponents(index, { project, elements, preview, docsName }),
    files: new Set(files.keys()),
    setup,
    index: index.map(publicEntry),
    scripts: [...scripts.inline],
    readsManifest: readsManifest(code),
    omissions: omissionsOf(setup, annotations, [...code.texts.values()].join('\n')),
    warnings: [...warnings, ...indexer.problems, ...(hasOwnPolicy ? [] : scripts.warning())],
  };
}
