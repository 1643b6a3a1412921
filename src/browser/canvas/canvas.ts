import { componentIdOf } from '../../model/ids.js';
import type { Report, Status } from '../../model/messages.js';
import { sameParams, type Params } from '../../model/route.js';
import { drawsSomething } from './draws-something.js';
import { loadComponent } from './library.js';
import { messageOf, printValue } from './print-value.js';
import { Stage } from './stage.js';
import { StorySession } from './story-session.js';
import { watchEvents } from './watch-events.js';

/** After these, the element may have changed its own properties. */
const interactions = ['input', 'change', 'click', 'keyup', 'pointerup', 'focusout'];
/** Catches the changes that come with no event and no attribute. */
const pollInterval = 400;

/** Shows one story at a time. The shell's frame, docs previews and embeds all run this. */
export class Canvas {
  readonly stage = new Stage();
  session: StorySession | undefined;
  private rendering = new AbortController();
  private status: Status = 'loading';
  private hasHint = false;
  private readonly declareEvents: (types: string[]) => void;

  constructor(private readonly report: (report: Report) => void) {
    const { element } = this.stage;
    const followSoon = (): void => void setTimeout(() => this.follow());
    this.declareEvents = watchEvents(element, (event) => {
      const detail =
        event instanceof CustomEvent && event.detail !== null ? printValue(event.detail) : undefined;
      report({ type: 'event', event: { name: event.type, time: Date.now(), detail } });
      followSoon();
    });
    for (const type of interactions) addEventListener(type, followSoon, true);
    new MutationObserver(followSoon).observe(element, { attributes: true, subtree: true });
    setInterval(() => this.follow(), pollInterval);

    addEventListener('error', ({ error }) => {
      // A warning such as the ResizeObserver's comes with no error.
      if (error && this.status === 'loading') this.fail(error);
      else if (error) this.logError(messageOf(error));
    });
    addEventListener('unhandledrejection', ({ reason }) => this.logError(messageOf(reason)));
    addEventListener('securitypolicyviolation', ({ blockedURI }) =>
      this.logError(
        `The content security policy blocked a script (${blockedURI}). See contentSecurityPolicy in the config.`,
      ),
    );
  }

  async show(storyId: string, params: Params): Promise<void> {
    const { session } = this;
    const isShown = session?.entry.id === storyId && sameParams(session.params, params);
    if (isShown && this.status === 'ready') this.finish('ready');
    else await this.render(storyId, params, false);
  }

  private async render(storyId: string, params: Params, inPlace: boolean): Promise<void> {
    this.rendering.abort();
    const { signal } = (this.rendering = new AbortController());
    this.setStatus('loading');
    try {
      const isOpen = this.session?.entry.id === storyId;
      const session = (isOpen && this.session) || (await this.open(storyId, signal));
      await session.render(params, inPlace, signal);
      this.stage.say('error', '');
      this.stage.reveal();
      this.showHint();
      this.finish('ready');
      if (isOpen) session.dropRefusedText();
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  private async open(storyId: string, signal: AbortSignal): Promise<StorySession> {
    const cleanedUp = this.session?.dispose();
    this.session = undefined;
    this.stage.clear();
    const [component] = await Promise.all([loadComponent(componentIdOf(storyId)), cleanedUp]);
    signal.throwIfAborted();
    const entry = component?.stories.find(({ id }) => id === storyId);
    if (!component || !entry) throw new Error(`There is no story "${storyId}" in this catalog.`);
    this.declareEvents(component.spec.events);
    this.session = new StorySession(component, entry, {
      stage: this.stage.element,
      report: this.report,
      refresh: (params) => void this.render(storyId, params, true),
    });
    return this.session;
  }

  private follow(): void {
    if (this.status !== 'ready') return;
    if (this.hasHint) this.showHint();
    this.session?.followElement();
  }

  private showHint(): void {
    this.hasHint = !drawsSomething(this.stage.element);
    const opener = this.session?.inputs.find(
      ({ name, knob, value }) =>
        /^(open|opened|show|visible|active)$/.test(name) && knob?.control.type === 'boolean' && !value,
    );
    const remedy = opener
      ? `Switch on “${opener.name}” to see it.`
      : 'It may need a value, children or a parent.';
    this.stage.say('hint', this.hasHint ? `This story draws nothing yet. ${remedy}` : '');
  }

  private fail(error: unknown): void {
    this.rendering.abort();
    console.error(error);
    // Described first, because the knobs are how a person undoes the value that broke the story.
    this.finish('error', messageOf(error));
    void this.session?.dispose();
    this.stage.clear();
    this.stage.say('error', messageOf(error));
  }

  private finish(status: Status, error?: string): void {
    const { knobs = [], problems = [] } = this.session?.describe() ?? {};
    this.report({ type: 'knobs', knobs, problems, keepState: this.session?.keepState ?? false });
    this.setStatus(status, error);
  }

  private setStatus(status: Status, error?: string): void {
    this.status = this.stage.status = status;
    this.report({ type: 'status', status, error });
  }

  private logError(message: string): void {
    this.report({
      type: 'event',
      event: { name: 'Error', time: Date.now(), detail: message, isError: true },
    });
  }
}
