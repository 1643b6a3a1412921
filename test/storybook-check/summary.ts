import { table } from '../../src/node/commands/shared/report.js';
import type { Site } from './build.js';
import type { Bytes } from './count-bytes.js';
import type { Judged, Verdict } from './judge.js';
import type { IdComparison } from './story-index.js';

/** What result.json holds. */
export interface Result {
  storybook: Site & Bytes;
  tagbook: Site & Bytes;
  ids: { stories: IdComparison; docs: IdComparison };
  stories: Judged[];
}

const seconds = (value?: number) => (value === undefined ? '-' : `${value.toFixed(1)} s`);
const kilobytes = (value?: number) => (value === undefined ? '-' : `${Math.round(value / 1000)} kB`);

function idLine(kind: string, { storybook, tagbook, missing, extra, differing }: IdComparison): string {
  const changed = new Set(differing.map(({ id }) => id)).size;
  const faults = `${missing.length} missing, ${extra.length} extra, ${changed} with another title, name or tags`;
  return `${kind} ids: ${storybook} in Storybook, ${tagbook} in Tagbook; ${faults}.`;
}

function pictureLine(stories: Judged[]): string {
  const count = (verdict: Verdict) => stories.filter((story) => story.verdict === verdict).length;
  const drawn = stories.length - count('no reference');
  const opening = `${drawn} of ${stories.length} stories draw in Storybook.`;
  if (!drawn) return opening;
  const share = (part: number) => `${part} (${((part / drawn) * 100).toFixed(1)}%)`;
  const matching = count('matches');
  return `${opening} Of those, ${share(matching + count('differs'))} draw in Tagbook and ${share(matching)} match.`;
}

export function summaryOf({ storybook, tagbook, ids, stories }: Result): string {
  const sides = [storybook, tagbook];
  const figures = table([
    ['', 'STORYBOOK', 'TAGBOOK'],
    ['Build', ...sides.map((side) => seconds(side.buildSeconds))],
    ['First story with the UI, gzipped', ...sides.map((side) => kilobytes(side.fullUi))],
    ['First story in iframe.html, gzipped', ...sides.map((side) => kilobytes(side.iframe))],
  ]);
  return [idLine('Story', ids.stories), idLine('Docs', ids.docs), pictureLine(stories), '', figures].join(
    '\n',
  );
}

/** The ids agree, some story matches, and no story that draws in Storybook fails to. */
export function hasPassed({ ids, stories }: Result): boolean {
  const idFaults = [ids.stories, ids.docs].flatMap((each) => [
    ...each.missing,
    ...each.extra,
    ...each.differing,
  ]);
  const compared = stories.filter(({ verdict }) => verdict !== 'no reference');
  return !idFaults.length && compared.length > 0 && compared.every(({ verdict }) => verdict === 'matches');
}
