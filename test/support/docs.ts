import assert from 'node:assert/strict';
import { parseFragment } from 'parse5';
import { diagnosticsOf } from '../../src/node/base/diagnostics.js';
import { formatDiagnostic } from '../../src/node/base/format-diagnostics.js';
import { storyFile } from './commands.js';
import { classModule, definition, field, generate, packageFiles } from './manifests.js';
import { makeProject } from './project.js';

export const box = {
  summary: 'Holds things.',
  description: 'From the JSDoc.',
  members: [
    field('tone', "'calm' | 'loud'", { default: "'calm'", description: 'How it sounds.' }),
    field('gap', 'number', { deprecated: 'Use CSS.', inheritedFrom: { name: 'Base' } }),
    {
      kind: 'method',
      name: 'shake',
      parameters: [
        { name: 'times', type: { text: 'number' }, default: '2' },
        { name: 'why', type: { text: 'string' }, optional: true },
      ],
      return: { type: { text: 'Promise<void>' } },
    },
  ],
  slots: [{ name: '', description: 'The things.' }],
  events: [{ name: 'spill', type: { text: 'CustomEvent<number>' } }],
  cssProperties: [{ name: '--box-gap', default: '1em' }],
  cssParts: [{ name: 'lid' }],
  cssStates: [{ name: 'full' }],
};

const twoStories = `/** First words. */
export const $First = Story();
/** Second words. */
export const $Second = Story();`;

/** Reads, in this process, a project with the element `x-box`. `config` and `meta` are code. */
export async function readDocs({
  element = box,
  config = '',
  meta = '',
  stories = twoStories,
  files = {},
} = {}) {
  const module = classModule('box.js', 'Box', element, [definition('x-box', 'Box', 'box.js')]);
  const project = makeProject({
    ...packageFiles('kit', [module], { 'box.js': 'export class Box {}' }),
    'tagbook.config.js': `export default { title: 'Kit', packages: ['kit'], ${config} };`,
    'box.stories.js': storyFile('box', `'x-box', { ${meta} }`, stories),
    ...files,
  });
  const { docs } = await generate(project);
  const file = (path) => docs.get(path)?.();
  const json = (id = 'x-box') => JSON.parse(file(`api/${id}.json`));
  const html = (id?) =>
    json(id)
      .parts.map((part) => part.html ?? `[${part.story}]`)
      .join('');
  /** What a reader sees, with each live story as its id in brackets. */
  const text = (id?) =>
    html(id)
      .replace(/<[^>]+>/g, ' ')
      .replace(/&#?\w+;/g, (entity) => parseFragment(entity).childNodes[0].value)
      .replace(/\s+/g, ' ')
      .trim();
  return { project, file, json, html, text };
}

/** The errors as they would be printed. */
export function docsErrors(options) {
  return readDocs(options).then(
    () => assert.fail('It was read without an error.'),
    (error) =>
      diagnosticsOf(error)
        .map((each) => formatDiagnostic(each, 'error'))
        .join('\n'),
  );
}
