import { componentIdOf } from '../../../model/ids.js';
import type { Focus } from '../../../model/scenarios.js';
import { compareText } from '../../base/paths.js';
import { launchBrowser } from '../../host/browser.js';
import { compareImages } from '../shared/compare-images.js';
import { Camera, serveForCameras, type Shot } from './cameras.js';
import { componentsWithSameCode } from './same-code.js';
import { nameOf, paramsOf, scenariosIn, type StoryView } from './story-views.js';

export interface StoryChange extends StoryView {
  change: 'added' | 'removed' | 'changed';
  /** What differs besides the picture. */
  notes?: string[];
  /** Absent where it looks the same. */
  pictures?: Record<'before' | 'after' | 'difference', Buffer | undefined>;
  focus?: Focus;
  /** The scenarios whose baselines `tagbook test` would have to accept for it. */
  baselines: string[];
}

export interface StoryComparison {
  changes: StoryChange[];
  /** How many stories were not opened, since their code is the same. */
  skipped: number;
  notCompared: string[];
}

const parallelPairs = 2;
const attempts = 3;

function notesOn(old: Shot, current: Shot): string[] {
  const notes: string[] = [];
  if (current.failure && !old.failure) notes.push(`It now fails: ${current.failure}`);
  if (old.failure && !current.failure) notes.push('It no longer fails.');
  const only = (a: Shot, b: Shot): string[] => a.events.filter((event) => !b.events.includes(event));
  for (const event of only(old, current)) notes.push(`It no longer fires ${event}.`);
  for (const event of only(current, old)) notes.push(`It now fires ${event}.`);
  return notes;
}

/** A view differs only if it does at every attempt, the later ones with time for images and icons to arrive. */
async function compareView(
  view: StoryView,
  cameras: Camera[],
): Promise<{ shots: [Shot, Shot]; difference?: Pick<StoryChange, 'notes' | 'pictures' | 'focus'> }> {
  let last: Shot[] = [];
  for (let attempt = 1; ; attempt++) {
    const shooting = cameras.map((camera) => camera.shoot(view.id, paramsOf(view), attempt > 1));
    const shots = (await Promise.all(shooting)) as [Shot, Shot];
    const [{ picture: before }, { picture: after }] = shots;
    const { reason, difference, focus } = compareImages(before, after, 0);
    const notes = notesOn(...shots);
    if (!reason && !notes.length) return { shots };
    const pictures = reason ? { before, after, difference } : undefined;
    const isSteady = shots.every(({ picture }, side) => last[side]?.picture.equals(picture));
    if (isSteady || attempt === attempts) return { shots, difference: { notes, pictures, focus } };
    last = shots;
  }
}

/** `tagbook test` gives a story with no scenario one called `default`. */
function baselinesOf({ id, scenario, theme }: StoryView, scenarios: string[]): string[] {
  if (scenario) return [`${id}/${scenario}`];
  return theme || scenarios.length ? [] : [`${id}/default`];
}

function addedAndRemoved(olds: Map<string, string[]>, news: Map<string, string[]>): StoryChange[] {
  const onlyIn = (side: typeof olds, other: typeof olds): StoryView[] =>
    [...side].flatMap(([id, scenarios]) => {
      const others = other.get(id);
      if (!others) return [{ id }];
      return scenarios.filter((each) => !others.includes(each)).map((scenario) => ({ id, scenario }));
    });
  const added = onlyIn(news, olds).map((view): StoryChange => {
    const scenarios = view.scenario ? [view.scenario] : (news.get(view.id) ?? []);
    const baselines = (scenarios.length ? scenarios : ['default']).map((each) => `${view.id}/${each}`);
    return { ...view, change: 'added', baselines };
  });
  const removed = onlyIn(olds, news).map((view): StoryChange => ({
    ...view,
    change: 'removed',
    baselines: [],
  }));
  return [...removed, ...added];
}

/** Opens the stories that both sites have, and gathers what differs. */
class Comparer {
  readonly changes: StoryChange[] = [];
  readonly failing: string[] = [];
  readonly otherThemes = new Set<string>();

  constructor(
    private readonly olds: Map<string, string[]>,
    private readonly news: Map<string, string[]>,
  ) {}

  private async compare(view: StoryView, cameras: Camera[]): Promise<[Shot, Shot]> {
    const { shots, difference } = await compareView(view, cameras);
    const baselines = baselinesOf(view, this.news.get(view.id) ?? []);
    if (difference) this.changes.push({ ...view, change: 'changed', ...difference, baselines });
    if (shots.every(({ failure }) => failure)) this.failing.push(nameOf(view));
    return shots;
  }

  /** The story as it opens, each scenario, and the dark theme unless a scenario has shown it. */
  async compareStory(id: string, cameras: Camera[]): Promise<void> {
    const [old, current] = await this.compare({ id }, cameras);
    const themes = new Set(current.themes.filter((theme) => old.themes.includes(theme)));
    const shownThemes = new Set<string | undefined>();
    for (const scenario of this.news.get(id) ?? []) {
      if (!this.olds.get(id)?.includes(scenario)) continue;
      const [, shot] = await this.compare({ id, scenario }, cameras);
      shownThemes.add(shot.theme);
    }
    const dark = themes.has('dark') ? 'dark' : [...themes].find((theme) => /dark/i.test(theme));
    if (dark && !shownThemes.has(dark)) await this.compare({ id, theme: dark }, cameras);
    for (const theme of themes) if (theme !== dark && !shownThemes.has(theme)) this.otherThemes.add(theme);
  }

  get notCompared(): string[] {
    const lines = ['Knobs and modes at values that no story or scenario gives them.'];
    if (this.otherThemes.size)
      lines.push(`Themes that no scenario shows: ${[...this.otherThemes].sort().join(', ')}.`);
    if (this.failing.length)
      lines.push(
        `What follows the failure in these, which fail on both sides: ${this.failing.sort().join(', ')}.`,
      );
    return lines;
  }
}

async function forEachStory(
  ids: string[],
  sites: string[],
  compare: (id: string, cameras: Camera[]) => Promise<void>,
): Promise<void> {
  const queue = [...ids];
  const browser = await launchBrowser();
  const servers = await Promise.all(sites.map(serveForCameras));
  const work = async (): Promise<void> => {
    const cameras = await Promise.all(servers.map(({ url }) => Camera.open(browser, url)));
    for (let id = queue.shift(); id !== undefined; id = queue.shift()) await compare(id, cameras);
  };
  try {
    await Promise.all(Array.from({ length: Math.min(parallelPairs, ids.length) }, work));
  } finally {
    await Promise.all([browser.close(), ...servers.map((server) => server.close())]);
  }
}

export async function compareStories(
  oldSite: string,
  newSite: string,
  options: { all?: boolean; onProgress(done: number, total: number): void },
): Promise<StoryComparison> {
  const olds = scenariosIn(oldSite);
  const news = scenariosIn(newSite);
  const same = options.all ? new Set() : componentsWithSameCode(oldSite, newSite);
  const common = [...news.keys()].filter((id) => olds.has(id));
  const ids = common.filter((id) => !same.has(componentIdOf(id)));
  const comparer = new Comparer(olds, news);
  let done = 0;
  if (ids.length) {
    await forEachStory(ids, [oldSite, newSite], async (id, cameras) => {
      await comparer.compareStory(id, cameras);
      options.onProgress(++done, ids.length);
    });
  }
  const changes = [...addedAndRemoved(olds, news), ...comparer.changes];
  return {
    changes: changes.sort((a, b) => compareText(a.id, b.id) || compareText(nameOf(a), nameOf(b))),
    skipped: common.length - ids.length,
    notCompared: ids.length ? comparer.notCompared : [],
  };
}
