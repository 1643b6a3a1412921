import { join } from 'node:path';
import { hashOf, relativePath } from '../../base/paths.js';
import type { Project } from '../../project/project.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { factsOf } from '../stories/component-maker.js';
import type { Component, Page } from '../stories/component.js';
import type { CsfFile } from './parse-csf.js';
import type { PreviewFacts } from './parse-preview.js';
import type { Indexed } from './story-index.js';

/** The generated module through which the canvas loads a story file. */
export function adapterFileOf({ root, cacheFolder }: Project, storyFile: string): string {
  const name = /[\w-]*(?=\.[^/\\]*$)/.exec(storyFile)?.[0];
  return join(cacheFolder, 'storybook', `${name}-${hashOf(relativePath(root, storyFile)).slice(0, 6)}.js`);
}

/** As in Storybook's sidebar, the first of several parts is a category. */
function placeOfTitle(title: string): { name: string; path: string } {
  const parts = title
    .split('/')
    .map((part) => part.trim())
    .filter(Boolean);
  const name = parts.pop() ?? title;
  const [category, ...folders] = parts;
  return { name, path: category ? [`[${category}]`, ...folders].join('/') : '' };
}

export interface Conversion {
  project: Project;
  elements: SourcedElement[];
  preview: PreviewFacts;
  docsName: string;
}

function storyOf(project: Project, { id, name, title, tags, csf, story }: Indexed): Component['stories'] {
  if (!csf || !story) return [];
  const { exportName, docs, source, place } = story;
  return [
    {
      id,
      name,
      key: name,
      docs,
      source,
      place,
      exportName,
      hidden: !tags.includes('dev') || undefined,
      isUndocumented:
        story.isUndocumented ||
        ([...csf.tags, ...story.tags].includes('!autodocs') && !tags.includes('autodocs')),
      isUntested: !tags.includes('test'),
      adapter: {
        file: csf.file,
        module: adapterFileOf(project, csf.file),
        options: { id, name, title, exportName, tags },
      },
    },
  ];
}

/** `entries` are those with one component id. Where they come from several files, the first to say a thing counts. */
function componentOf(entries: Indexed[], first: Indexed, conversion: Conversion): Component {
  const { project, elements, preview, docsName } = conversion;
  const files = [...new Set(entries.flatMap(({ csf }) => csf ?? []))];
  const said = <Key extends keyof CsfFile>(key: Key): CsfFile[Key] | undefined =>
    files.find((csf) => csf[key])?.[key];
  const tag = said('component');
  const facts = factsOf(elements.find(({ model }) => model.tag === tag));
  const docsEntry = entries.find(({ type, name }) => type === 'docs' && name === docsName);
  const stories = entries.flatMap((entry) => storyOf(project, entry));
  return {
    ...facts,
    ...placeOfTitle(first.title),
    id: first.componentId,
    summary: said('subtitle') ?? facts.summary,
    docs: said('docs') ?? facts.docs,
    designLink: said('designLink'),
    describedArgs: files.find(({ describedArgs }) => describedArgs.length)?.describedArgs,
    mdxFile: docsEntry?.mdx?.file ?? said('docsPage') ?? preview.docsPage,
    hidden: !entries.some(({ tags }) => tags.includes('dev')) || undefined,
    stories,
  };
}

/** A page that stands alone has its title's id. One beside a component is listed after it, under both their names. */
function pageOf(
  { id, componentId, name, title, tags, mdx, csf }: Indexed,
  isAlone: boolean,
  docsName: string,
): Page[] {
  if (!mdx) return [];
  const place = placeOfTitle(title);
  const isMain = isAlone && name === docsName;
  return [
    {
      id: isMain ? componentId : id,
      name: isMain ? place.name : `${place.name}: ${name}`,
      path: place.path,
      file: mdx.file,
      markdown: mdx.text,
      mdx: { componentId: csf && componentId },
      hidden: !tags.includes('dev') || undefined,
    },
  ];
}

/** A title may be both a component's and the start of others. The component then goes into that folder. */
function intoNamesakeFolders(components: Component[], pages: Page[]): Component[] {
  const paths = [...new Set([...components, ...pages].map(({ path }) => `${path}/`))];
  return components.map((component) => {
    const folder = component.path ? `${component.path}/${component.name}` : `[${component.name}]`;
    return paths.some((path) => path.startsWith(`${folder}/`)) ? { ...component, path: folder } : component;
  });
}

/** `sorted` is the index in the order of Storybook's sidebar. */
export function toComponents(
  sorted: Indexed[],
  conversion: Conversion,
): { components: Component[]; pages: Page[] } {
  const groups = new Map<string, Indexed[]>();
  for (const entry of sorted)
    groups.set(entry.componentId, [...(groups.get(entry.componentId) ?? []), entry]);
  const components: Component[] = [];
  const pages: Page[] = [];
  let rank = 0;
  for (const entries of groups.values()) {
    const first = entries.find(({ type }) => type === 'story');
    if (first) components.push({ ...componentOf(entries, first, conversion), rank: rank++ });
    const others = first ? entries.filter(({ name }) => name !== conversion.docsName) : entries;
    for (const page of others.flatMap((entry) => pageOf(entry, !first, conversion.docsName)))
      pages.push({ ...page, rank: rank++ });
  }
  return { components: intoNamesakeFolders(components, pages), pages };
}
