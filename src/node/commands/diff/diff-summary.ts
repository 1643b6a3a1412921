// The differences in words, and as the Markdown that `tagbook diff` prints.
import { escapeMarkdown } from '../../../model/markdown-text.js';
import { count } from '../shared/report.js';
import type { ApiChange } from './compare-api.js';
import type { StoryChange } from './compare-stories.js';
import { nameOf } from './story-views.js';

export interface Differences {
  api: ApiChange[];
  /** Absent when no pictures were compared. */
  stories?: StoryChange[];
  /** How many stories were not opened, since their code is the same. */
  skipped?: number;
  /** Sentences. */
  notCompared: string[];
}

/** Writes a name or a value as code, in Markdown or in HTML. */
type Code = (text: string) => string;

/** The changes that are to one side of a member, and not to a member as a whole. */
const sidesOfMember = new Set<ApiChange['what']>(['enum value', 'default', 'attribute', 'type']);

function subjectOf({ what, name }: ApiChange, code: Code): string {
  if (!name) return what;
  if (what === 'type' && name.includes('.')) return `member ${code(name)}`;
  return sidesOfMember.has(what) ? `${what} of ${code(name)}` : `${what} ${code(name)}`;
}

export function apiSentence(change: ApiChange, code: Code): string {
  const sentence = `${code(change.tag)}: ${subjectOf(change, code)} ${change.change}`;
  const values = [change.before, change.after].filter((value) => value !== undefined);
  return values.length ? `${sentence}: ${values.map(code).join(' → ')}` : sentence;
}

export function storySentence(story: StoryChange, code: Code): string {
  const asChanged = story.pictures ? 'looks different' : 'acts differently';
  return `${code(nameOf(story))} ${story.change === 'changed' ? asChanged : story.change}`;
}

export function headline({ api, stories }: Differences): string {
  if (!api.length && !stories?.length) return 'No differences.';
  const breaking = api.filter((change) => change.breaking).length;
  const ofApi = `API changes: ${api.length}, of which ${breaking} breaking.`;
  return stories ? `${ofApi} Stories that differ: ${new Set(stories.map(({ id }) => id)).size}.` : ofApi;
}

export function skippedSentence({ skipped }: Differences): string {
  return skipped
    ? `Not opened, with the same code on both sides: ${count(skipped, 'story', 'stories')}.`
    : '';
}

function markdownCode(text: string): string {
  return /[`\n]/.test(text) ? escapeMarkdown(text) : `\`${text}\``;
}

function markdownSection(title: string, lines: string[]): string {
  if (!lines.length) return '';
  return `\n### ${title}\n\n${lines.map((line) => `- ${line}\n`).join('')}`;
}

export function summaryMarkdown(differences: Differences): string {
  const { api, stories = [], notCompared } = differences;
  const apiLine = (change: ApiChange): string => apiSentence(change, markdownCode);
  const storyLine = (story: StoryChange): string =>
    [storySentence(story, markdownCode), ...(story.notes ?? []).map(escapeMarkdown)].join('\n  - ');
  return [
    `${headline(differences)}\n`,
    markdownSection('Breaking', api.filter(({ breaking }) => breaking).map(apiLine)),
    markdownSection('Other API changes', api.filter(({ breaking }) => !breaking).map(apiLine)),
    markdownSection('Stories', stories.map(storyLine)),
    markdownSection('Not compared', notCompared.map(escapeMarkdown)),
  ].join('');
}
