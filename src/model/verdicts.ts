// What a reviewer decides in the report of `test` or `diff`, and the forms in which that leaves the page.
import { escapeMarkdown } from './markdown-text.js';

/** A scenario's baseline. */
export interface BaselineRef {
  /** `STORY-ID/SCENARIO-ID`. */
  id: string;
  /** Left out, it is any browser's. */
  browser?: string;
  /** The start of the SHA-256 of the picture that the reviewer saw. */
  picture?: string;
}

export interface ReviewedChange {
  title: string;
  /** Those that accepting it stands for. A change to the API has none. */
  baselines: BaselineRef[];
  verdict?: 'accepted' | 'rejected';
}

/** The contents of `verdicts.json`. */
export interface VerdictFile {
  format: 'tagbook-verdicts';
  formatVersion: 1;
  accepted: BaselineRef[];
  rejected: BaselineRef[];
}

function having(changes: ReviewedChange[], verdict: ReviewedChange['verdict']): ReviewedChange[] {
  return changes.filter((change) => change.verdict === verdict);
}

export function verdictTally(changes: ReviewedChange[]): string {
  const count = (verdict?: ReviewedChange['verdict']): number => having(changes, verdict).length;
  return `${count('accepted')} accepted, ${count('rejected')} rejected, ${count()} open`;
}

export function verdictFile(changes: ReviewedChange[]): VerdictFile {
  const baselinesOf = (verdict: ReviewedChange['verdict']): BaselineRef[] =>
    having(changes, verdict).flatMap(({ baselines }) => baselines);
  return {
    format: 'tagbook-verdicts',
    formatVersion: 1,
    accepted: baselinesOf('accepted'),
    rejected: baselinesOf('rejected'),
  };
}

function shellWord(text: string): string {
  return /^[\p{L}\p{N}][\p{L}\p{N}_./@-]*$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A line for each browser. It is empty while no baseline is accepted. */
export function acceptCommand(changes: ReviewedChange[]): string {
  const { accepted } = verdictFile(changes);
  const browsers = new Set(accepted.map(({ browser }) => browser));
  const lines = [...browsers].map((name) => {
    const flag = name && name !== 'chromium' ? ` --browser ${shellWord(name)}` : '';
    const ids = accepted
      .filter(({ browser }) => browser === name)
      .map(({ id, picture }) => shellWord(picture ? `${id}@${picture}` : id));
    return `npx tagbook test${flag} --accept ${ids.join(' ')}`;
  });
  return lines.join('\n');
}

export function verdictMarkdown(changes: ReviewedChange[]): string {
  const section = (heading: string, verdict?: ReviewedChange['verdict']): string => {
    const lines = having(changes, verdict).map(({ title }) => `- ${escapeMarkdown(title)}`);
    return lines.length ? `### ${heading}\n\n${lines.join('\n')}` : '';
  };
  const command = acceptCommand(changes);
  const blocks = [
    `**${verdictTally(changes)}**`,
    section('Rejected', 'rejected'),
    section('Accepted', 'accepted'),
    section('Open'),
    // Indented, since an id could close a fence.
    command && `To make the accepted pictures the baselines:\n\n${command.replace(/^/gm, '    ')}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
