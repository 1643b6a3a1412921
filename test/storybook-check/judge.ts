import { compareImages } from '../../src/node/commands/shared/compare-images.js';
import { contentOf, type Content } from './content.js';
import type { Shot } from './shot-folder.js';
import { viewport } from './tab.js';

/** `no reference` is for a story that does not draw in Storybook. It counts in no share. */
export type Verdict = 'matches' | 'differs' | 'does not draw' | 'missing' | 'no reference';

export interface Side extends Omit<Shot, 'picture'> {
  draws: boolean;
  content?: Content;
}

export interface Judged {
  id: string;
  verdict: Verdict;
  reason?: string;
  storybook: Side;
  tagbook?: Side;
}

const shareOfViewport = 0.001;
/** Without this limit, a small component would match whatever it looked like. */
const shareOfContent = 0.05;

function sideOf({ picture, ...facts }: Shot): Side {
  const content = picture && contentOf(picture);
  return { draws: !facts.error && !!content, ...facts, content };
}

const whyNotDrawn = (side: Side): string => side.error ?? 'The picture is one flat colour.';

export function judge(id: string, theirs: Shot, ours?: Shot): Judged {
  const storybook = sideOf(theirs);
  const tagbook = ours && sideOf(ours);
  const judged = (verdict: Verdict, reason?: string) => ({ id, verdict, reason, storybook, tagbook });
  if (!storybook.draws) return judged('no reference', whyNotDrawn(storybook));
  if (!tagbook) return judged('missing');
  if (!tagbook.draws) return judged('does not draw', whyNotDrawn(tagbook));

  const filled = storybook.content.pixels / (viewport.width * viewport.height);
  const allowed = Math.min(shareOfViewport, shareOfContent * filled);
  const { reason } = compareImages(theirs.picture, ours.picture, allowed);
  return judged(reason ? 'differs' : 'matches', reason);
}
