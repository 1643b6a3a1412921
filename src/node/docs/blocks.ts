import type { BlockEdit, DocBlock } from '../../model/doc-blocks.js';
import { storyIdOf } from '../../model/ids.js';
import { didYouMean, messageOf } from '../base/diagnostics.js';
import { escapeHtml } from '../base/escape.js';
import { publicView } from '../generate/run-generators.js';
import type { Project } from '../project/project.js';
import type { Component, Documentation } from '../read/stories/component.js';
import { highlight } from './highlight.js';
import { renderMarkdown } from './markdown.js';
import type { PageWriter } from './page-writer.js';
import { deprecationHtml, tableHtml, tablesOf } from './tables.js';

const defaultBlocks = [
  'title',
  'subtitle',
  'documentation',
  'primary',
  'args',
  'primaryText',
  'stories',
  'import',
  'slots',
  'events',
  'methods',
  'cssProperties',
  'cssParts',
  'cssStates',
];

interface Options {
  type: string;
  name?: string;
  text?: string;
  story?: string;
  knobs?: boolean;
  rows?: string;
  columns?: string;
  file?: string;
  prefix?: string;
  options?: unknown;
}

/** A block, and the file that asked for it. */
interface Placed extends Options {
  from: string;
}

function nameOf({ type, name }: Options): string {
  return (type === 'custom' && name) || type;
}

function applyEdits(list: Placed[], edits: readonly BlockEdit[], from: string, page: PageWriter): Placed[] {
  const place = (blocks: readonly DocBlock[] = []): Placed[] =>
    blocks.map((block) => ({ ...(typeof block === 'string' ? { type: block } : block), from }));
  return edits.reduce((blocks, edit) => {
    if ('set' in edit) return place(edit.set);
    const [verb = '', target] = Object.entries(edit).find(([key]) => key !== 'blocks') ?? [];
    const index = blocks.findIndex((block) => nameOf(block) === target);
    const added = place('blocks' in edit ? edit.blocks : []);
    if (index >= 0 && verb === 'remove') return blocks.filter((block) => nameOf(block) !== target);
    if (index >= 0 && /^(insertBefore|insertAfter|replaceFirst)$/.test(verb)) {
      return blocks.toSpliced(
        index + Number(verb === 'insertAfter'),
        Number(verb === 'replaceFirst'),
        ...added,
      );
    }
    const remedy = `${didYouMean(String(target), blocks.map(nameOf))}Use insertBefore, insertAfter, replaceFirst or remove with one of: ${blocks.map(nameOf).join(', ')}.`;
    page.error(
      from,
      String(target),
      `The blocks cannot be edited with ${verb}: "${String(target)}".`,
      remedy,
    );
    return blocks;
  }, list);
}

function write(page: PageWriter, docs: Documentation | undefined, topLevel: number): void {
  if (docs?.isHtml) page.html(docs.text);
  else page.markdown(docs?.text, docs?.file, topLevel);
}

/** Each writes nothing when it has nothing to say. */
function blocksOf(
  component: Component,
  page: PageWriter,
  importCode: string | undefined,
): Record<string, (block: Placed) => void> {
  const { id, tag, name, status, designLink, summary, docs, stories } = component;
  const [primary, ...others] = stories;
  const idOf = (story: string | undefined): string =>
    story ? (story.includes('--') ? story : storyIdOf(id, story)) : (primary?.id ?? '');
  const tables = Object.entries(tablesOf(component)).map(([block, table]) => [
    block,
    () => {
      if (!table.rows.length) return;
      page.heading(2, table.title);
      page.html(tableHtml(table));
    },
  ]);
  return {
    ...Object.fromEntries(tables),
    title({ text = name }) {
      const facts = [
        tag && `<code class="muted">&lt;${escapeHtml(tag)}&gt;</code>`,
        status && `<span class="badge">${escapeHtml(status)}</span>`,
        designLink && `<a href="${escapeHtml(designLink)}" target="_blank" rel="noreferrer">Design</a>`,
      ];
      page.heading(1, text);
      page.html(
        `<div class="facts">${facts.filter(Boolean).join('')}</div>${deprecationHtml({ name, deprecated: component.element?.model.deprecated })}`,
      );
    },
    subtitle({ text = docs?.text.startsWith(summary ?? '') ? undefined : summary }) {
      if (text) page.html(`<div class="lead">${renderMarkdown(text)}</div>`);
    },
    documentation: () => write(page, docs, 2),
    text: ({ text, from }) => page.markdown(text, from),
    primary: ({ from }) => primary && page.story(primary.id, from, true),
    primaryText: () => write(page, primary?.docs, 3),
    stories({ from }) {
      if (others.length) page.heading(2, 'Stories');
      for (const story of others) {
        page.heading(3, story.name);
        write(page, story.docs, 4);
        page.story(story.id, from);
      }
    },
    story: ({ story, knobs, from }) => page.story(idOf(story), from, knobs),
    grid({ story, rows, columns, from }) {
      const axes = Object.entries({ rows, columns }).flatMap(([side, key]) =>
        key ? [[`grid.${side}`, key.includes('.') ? key : `arg.${key}`]] : [],
      );
      page.story(`${idOf(story)}?${new URLSearchParams(axes)}`, from);
    },
    tokens: ({ file = '', prefix, from }) => page.tokens(file, prefix, from),
    import() {
      if (!importCode) return;
      page.heading(2, 'Import');
      page.html(`<pre><code>${highlight(importCode, 'js')}</code></pre>`);
    },
  };
}

export function writeBlocks(
  component: Component,
  project: Project,
  page: PageWriter,
  importCode: string | undefined,
): void {
  const { blocks: catalogEdits = [], customBlocks = {} } = project.config;
  const configFile = project.configFiles.at(-1) ?? project.root;
  const { file = configFile, meta } = component.storyFile ?? {};
  const start = applyEdits([], [{ set: defaultBlocks }, ...catalogEdits], configFile, page);
  const builtIn = blocksOf(component, page, importCode);
  for (const block of applyEdits(start, meta?.blocks ?? [], file, page)) {
    const name = nameOf(block);
    if (Object.hasOwn(customBlocks, name)) {
      try {
        const output = customBlocks[name]?.(publicView(component), block.options);
        if (typeof output === 'string') page.markdown(output, configFile);
        else if (output) page.html(output.html);
      } catch (error) {
        page.error(
          configFile,
          name,
          `The block "${name}" failed for ${component.id}: ${messageOf(error)}`,
          'Mend it under `customBlocks`.',
        );
      }
    } else if (Object.hasOwn(builtIn, name)) builtIn[name]?.(block);
    else
      page.error(
        block.from,
        name,
        `There is no block "${name}".`,
        `${didYouMean(name, Object.keys({ ...builtIn, ...customBlocks }))}Your own go under \`customBlocks\` in the config.`,
      );
  }
}
