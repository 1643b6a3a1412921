import { componentIdOf } from '../../model/ids.js';
import type { Report, Status, StoryControls } from '../../model/messages.js';
import { sameParams, type Params } from '../../model/route.js';
import type { InputAction } from '../../model/scenarios.js';
import type { AnyStory } from '../api/story/story.js';
import { reload } from '../base/address.js';
import { messageOf } from '../base/message-of.js';
import { realTimeout } from '../base/real-time.js';
import { loadComponent } from './elements/library.js';
import { CanvasModes } from './modes.js';
import type { CanvasStory } from './mount/adapter.js';
import { dropRefusedText, linkProblems } from './session/link-keeping.js';
import type { Player } from './session/player.js';
import { StorySession, type SessionHost } from './session/story-session.js';
import { drawsSomething } from './stage/draws-something.js';
import { EventLog } from './stage/event-log.js';
import { guardNavigation } from './stage/guard-navigation.js';
import { Stage } from './stage/stage.js';
import { tidy } from './stage/tidy.js';
import { watchEvents } from './stage/watch-events.js';

/** After these, the element may have changed its own properties. */
const interactions = ['input', 'change', 'click', 'keyup', 'pointerup', 'focusout'];
/** Catches the changes that come with no event and no attribute. */
const pollInterval = 400;

/** Shows one story at a time. The shell's frame, docs previews and embeds all run this. */
export class Canvas {
  readonly stage = new Stage();
  session: StorySession | undefined;
  modes: CanvasModes | undefined;
  player: Player | undefined;
  /** Real input for scenarios, where there is a way to make it. */
  input: ((action: InputAction) => Promise<unknown>) | undefined;
  /** What the story that is showing failed with. */
  error: unknown;
  private closing: Promise<void> | undefined;
  private refreshing: Promise<boolean> | undefined;
  private rendering = new AbortController();
  private status: Status = 'loading';
  private hasHint = false;
  /** Whether this document is a scenario's, once anything has been opened in it. */
  private isForScenario: boolean | undefined;
  /** Present while guesses at a generated story are tried, whose errors are not the story's. */
  private trialErrors: unknown[] | undefined;
  private readonly events = new EventLog((event) => this.report({ type: 'event', event }));
  private readonly declareEvents: (types: string[]) => void;

  /** `describe` is for a host that draws controls. */
  constructor(
    readonly report: (report: Report) => void,
    private readonly describe?: (
      session: StorySession,
      modes: CanvasModes,
    ) => Omit<StoryControls, 'problems'>,
  ) {
    const { element } = this.stage;
    const followSoon = (): void => void realTimeout(() => this.follow());
    this.declareEvents = watchEvents(element, (event) => {
      this.events.add(({ entryOfEvent }) => entryOfEvent(event));
      this.player?.events.push(event);
      followSoon();
    });
    guardNavigation((name, detail) => this.events.add(({ entryOf }) => entryOf(name, detail)));
    for (const type of interactions) addEventListener(type, followSoon, true);
    new MutationObserver(followSoon).observe(element, { attributes: true, subtree: true });
    setInterval(() => this.follow(), pollInterval);

    addEventListener('error', ({ error }) => {
      // A warning such as the ResizeObserver's comes with no error.
      if (!error) return;
      if (this.trialErrors) this.trialErrors.push(error);
      else if (this.isLoading && !this.session?.tolerates(error)) this.fail(error);
      else this.logError(messageOf(error));
    });
    addEventListener('unhandledrejection', ({ reason }) => {
      if (this.trialErrors) this.trialErrors.push(reason);
      else this.logError(messageOf(reason));
    });
    addEventListener('securitypolicyviolation', ({ blockedURI }) =>
      import('./session/hint.js').then(({ blockedScript }) => this.logError(blockedScript(blockedURI))),
    );
  }

  get isLoading(): boolean {
    return this.status === 'loading';
  }

  /** With a `scenario` in the params, it resolves when that has been played. */
  async show(storyId: string, params: Params): Promise<void> {
    const { session } = this;
    const isOpen = session?.entry.id === storyId && session.scenario?.id === params.scenario;
    if (isOpen && sameParams(session.params, params) && this.status === 'ready') return this.finish('ready');
    if (!isOpen) this.close();
    this.refreshing = undefined;
    let isRendered = await this.render(storyId, params, false);
    // A story that changes its args as it draws cuts its first render short with another.
    while (!isRendered && this.refreshing) isRendered = await this.takeRefresh();
    if (!isRendered) return;
    const scenario = this.session?.scenario;
    if (!scenario) await this.playStory();
    else if (!this.player?.hasBegun) await this.player?.play(scenario, this.input);
  }

  private async takeRefresh(): Promise<boolean> {
    const { refreshing } = this;
    this.refreshing = undefined;
    return (await refreshing) ?? false;
  }

  private async playStory(): Promise<void> {
    const mount = this.session?.mount;
    if (!mount?.play) return;
    const { playSteps } = await import('./session/steps.js');
    await playSteps(mount, (report) => this.session?.mount === mount && this.report(report));
  }

  async replay(): Promise<void> {
    const { session } = this;
    this.close();
    if (session) await this.show(session.entry.id, session.params);
  }

  private close(): void {
    const hadSteps = this.player ?? this.session?.story.adapter;
    this.closing = this.session?.dispose() ?? this.closing;
    this.player?.end();
    if (hadSteps) this.report({ type: 'steps', panel: undefined });
    this.session = undefined;
    this.player = undefined;
    this.stage.clear();
  }

  /** Returns whether the story is now ready, and no later render has taken over. */
  private async render(storyId: string, params: Params, inPlace: boolean): Promise<boolean> {
    this.rendering.abort();
    this.rendering = new AbortController();
    const { signal } = this.rendering;
    this.error = undefined;
    this.trialErrors = undefined;
    this.setStatus('loading');
    try {
      const isOpen = !!this.session;
      tidy.isAskedFor = !inPlace;
      const session = this.session ?? (await this.open(storyId, params, signal));
      await session.render(params, inPlace, signal);
      await tidy.afterRender();
      signal.throwIfAborted();
      this.stage.say('error', '');
      this.stage.reveal();
      await this.showHint();
      signal.throwIfAborted();
      // An element that threw is shown only if it drew something all the same.
      const hasDrawn = !this.hasHint && !!(session.story.markup ?? session.mount?.subject?.shadowRoot);
      if (session.tolerated && !hasDrawn) throw session.tolerated;
      this.finish('ready');
      if (isOpen) dropRefusedText(session, this.report);
      return true;
    } catch (error) {
      if (!signal.aborted) this.fail(error);
      return false;
    }
  }

  private async open(storyId: string, params: Params, signal: AbortSignal): Promise<StorySession> {
    const scenarioId = params.scenario;
    const tester = scenarioId === undefined ? undefined : await import('../tester/player.js');
    await this.closing;
    signal.throwIfAborted();
    // A scenario has a document to itself, as it has under `tagbook test`.
    if (this.isForScenario || (tester && this.isForScenario === false)) await reload();
    this.isForScenario = !!tester;
    this.stage.element.toggleAttribute('data-scenario', !!tester);
    this.player = tester && new tester.ScenarioPlayer(this);
    const componentId = componentIdOf(storyId);
    const [component, entry] = await tidy.forNextStory(componentId, async () => {
      const loaded = await loadComponent(componentId);
      signal.throwIfAborted();
      return [loaded, await loaded?.open(storyId)] as const;
    });
    signal.throwIfAborted();
    if (!component || !entry) throw (await import('./mistakes.js')).noSuchStory(storyId, component?.stories);
    this.declareEvents(component.spec.events);
    this.modes ??= new CanvasModes(component.preview.addons, this.stage.element, this.report);
    const { adapter } = entry.story as CanvasStory;
    if (adapter) this.modes.use(adapter.addons(this.modes.usual));
    const underScenario =
      tester && ((story: AnyStory) => tester.underScenario(component.preview, scenarioId ?? '', story));
    const host: SessionHost = {
      modes: this.modes,
      log: (name, value) => {
        // Only calls that follow from what the visitor did get a toast, and not those made while the story draws.
        const hasToast = !this.isLoading;
        this.events.add(({ printed }) => {
          const detail = printed(value);
          if (hasToast) this.stage.toast(`${name} ${detail ?? ''}`);
          return { name, detail, isCall: true };
        });
      },
      stage: this.stage.element,
      report: this.report,
      refresh: (params) => {
        this.refreshing = this.render(storyId, params, true);
      },
    };
    const sessionOf = (story: object): StorySession =>
      new StorySession(component, { ...entry, story }, underScenario, host);
    if (!(entry.story as CanvasStory).alternatives) return (this.session = sessionOf(entry.story));
    const { bestSession } = await import('./session/trials.js');
    signal.throwIfAborted();
    this.trialErrors = [];
    this.session = await bestSession(entry, sessionOf, {
      stage: this.stage,
      params,
      errors: this.trialErrors,
      signal,
    });
    this.trialErrors = undefined;
    return this.session;
  }

  /** Looks for what the element has changed by itself. */
  follow(): void {
    if (this.status !== 'ready') return;
    if (this.hasHint) void this.showHint();
    this.session?.followElement();
  }

  /** Some elements move themselves to `body`, to lie over all else. */
  private get hasLeftStage(): boolean {
    const subject = this.session?.mount?.subject;
    return !!subject?.isConnected && !this.stage.element.contains(subject);
  }

  private async showHint(): Promise<void> {
    const { session } = this;
    this.hasHint = !drawsSomething(this.stage.element) && !this.hasLeftStage;
    const isOdd = this.hasHint || session?.tolerated || session?.story.isUtility;
    const hint = isOdd ? (await import('./session/hint.js')).hintFor(session, this.hasHint) : '';
    if (session === this.session) await this.stage.say('hint', hint);
  }

  private fail(error: unknown): void {
    this.rendering.abort();
    this.error = error;
    console.error(error);
    // The knobs are reported before the story goes, so that a person can undo the value that broke it.
    this.finish('error', messageOf(error));
    void this.session?.unmount();
    this.stage.clear();
    this.stage.say('error', messageOf(error));
  }

  private finish(status: Status, error?: string): void {
    const { session, modes } = this;
    const none = { knobs: [], addons: [], methods: [], keepState: false };
    const controls = (session && modes && this.describe?.(session, modes)) ?? none;
    const problems = session && modes ? linkProblems(session, modes.problems) : [];
    this.report({ type: 'knobs', ...controls, problems });
    this.setStatus(status, error);
  }

  private setStatus(status: Status, error?: string): void {
    this.status = status;
    this.stage.status = status;
    this.report({ type: 'status', status, error });
  }

  private logError(message: string): void {
    this.report({
      type: 'event',
      event: { name: 'Error', time: Date.now(), detail: message, isError: true },
    });
  }
}
