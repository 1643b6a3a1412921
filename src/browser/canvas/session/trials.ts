// A generated story is a guess, so the canvas looks at it, and tries the next if it does not show what it should.
import { modeParams, type Params } from '../../../model/route.js';
import { startAttribute, type StoryData } from '../../../model/samples.js';
import { deepElements } from '../../base/deep-elements.js';
import { delay } from '../../base/real-time.js';
import { drawsSomething, hasVisibleText } from '../stage/draws-something.js';
import type { Stage } from '../stage/stage.js';
import type { StorySession } from './story-session.js';

interface Trial {
  stage: Stage;
  params: Params;
  /** The canvas adds what is thrown meanwhile. */
  errors: unknown[];
  signal: AbortSignal;
}

const pause = 50;
/** In pauses. A tooltip waits before it opens, and other elements fetch an icon or fade in. */
const patience = { usual: 8, hover: 24, animation: 30 };
const scores = { fails: 0, blank: 1, drawsAndThrows: 2, draws: 3, showsAndThrows: 4, shows: 5 };

/** The place of the chosen guess, by story id, so that a story that is opened again is not tried again. */
const chosen = new Map<string, number>();

const lastChoiceKey = 'tagbook:last-guess';

/**
 * The last choice outlasts a reload of the canvas. That is how a story's leftovers are cleared, and trying the guesses
 * again would make them again.
 */
function choose(id: string, story: object, index: number): void {
  chosen.set(id, index);
  try {
    sessionStorage.setItem(lastChoiceKey, JSON.stringify({ id, story, index }));
  } catch {
    // The guesses will only be tried again.
  }
}

function choiceFor(id: string, story: object): number | undefined {
  try {
    const last = JSON.parse(sessionStorage.getItem(lastChoiceKey) ?? '{}');
    const isSame = last.id === id && JSON.stringify(last.story) === JSON.stringify(story);
    return chosen.get(id) ?? (isSame ? Number(last.index) : undefined);
  } catch {
    return chosen.get(id);
  }
}

function showsText(stage: Element, text: string): boolean {
  return [stage, ...deepElements(stage)].some((element) => {
    // The text of a native control is in no node.
    const { value, placeholder } = element as HTMLInputElement;
    const isInControl =
      element.matches('input, textarea, option') && `${value} ${placeholder}`.includes(text);
    return (
      isInControl || [element, element.shadowRoot].some((each) => each && hasVisibleText(each, stage, text))
    );
  });
}

function isAnimating(stage: HTMLElement): boolean {
  const roots = [document, ...[...deepElements(stage)].flatMap(({ shadowRoot }) => shadowRoot ?? [])];
  const ends = (animation: Animation): boolean => animation.effect?.getTiming().iterations !== Infinity;
  return roots.some((root) =>
    root.getAnimations().some((each) => each.playState === 'running' && ends(each)),
  );
}

async function comesToShow(
  expects: string | undefined,
  stage: HTMLElement,
  signal: AbortSignal,
): Promise<boolean> {
  const usual = stage.querySelector(`[${startAttribute}=hover]`) ? patience.hover : patience.usual;
  for (let waits = 0; !(expects ? showsText(stage, expects) : drawsSomething(stage)); waits++) {
    if (waits >= usual && (waits >= patience.animation || !isAnimating(stage))) return false;
    await delay(pause);
    signal.throwIfAborted();
  }
  return true;
}

/** Draws the story with no knob set, so that a link's values cannot change the choice. */
async function scoreOf(session: StorySession, { stage, params, errors, signal }: Trial): Promise<number> {
  errors.length = 0;
  // Laid out as it would be shown, but unseen, so that a failed guess does not flash.
  stage.element.style.opacity = '0';
  try {
    const isRendered = await session.render(modeParams(params), false, signal).then(
      () => true,
      () => false,
    );
    signal.throwIfAborted();
    if (!isRendered) return scores.fails;
    stage.reveal();
    const { expects, markup, args, slots } = session.story;
    // Text that was meant for a slot which the element turns out to lack is not worth waiting for.
    const isGiven =
      !expects || JSON.stringify([markup, args, slots, stage.element.textContent]).includes(expects);
    const hasCome = await comesToShow(isGiven ? expects : undefined, stage.element, signal);
    // An element that writes its own children needs none from the story.
    const shows = hasCome && (isGiven || !!stage.element.innerText.trim());
    const hasThrown = errors.length > 0 || !!session.tolerated;
    if (shows) return hasThrown ? scores.showsAndThrows : scores.shows;
    if (!drawsSomething(stage.element)) return hasThrown ? scores.fails : scores.blank;
    return hasThrown ? scores.drawsAndThrows : scores.draws;
  } finally {
    stage.element.style.opacity = '';
  }
}

/** A session with the first way that works, or else with the first of those that do best. */
export async function bestSession(
  { id, story }: { id: string; story: object },
  sessionOf: (story: StoryData) => StorySession,
  trial: Trial,
): Promise<StorySession> {
  const { alternatives = [], isUtility, ...first } = story as StoryData;
  const samples = [first, ...alternatives].map((each) => ({ ...each, isUtility }));
  const known = samples[choiceFor(id, story) ?? -1];
  if (known) return sessionOf(known);
  let best = { index: 0, score: scores.fails };
  for (const [index, sample] of samples.entries()) {
    if (sample.isLastResort && best.score >= scores.draws) continue;
    const session = sessionOf(sample);
    let score = scores.fails;
    try {
      score = await scoreOf(session, trial);
    } finally {
      if (score < scores.shows) await session.dispose();
    }
    if (score > best.score) best = { index, score };
    if (score === scores.shows) {
      choose(id, story, index);
      return session;
    }
    trial.signal.throwIfAborted();
    trial.stage.clear();
  }
  choose(id, story, best.index);
  return sessionOf(samples[best.index] as StoryData);
}
