import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { formatRoute, parseRoute, withChanges, type ParamChanges, type Route } from '../../model/route.js';
import { inlinedSite } from './fetch-json.js';
import type { KnobEdit } from './knob-edit.js';

/** Safari throws after 100 history changes in 10 seconds, which a slider or an animation can reach. */
const retryDelay = 500;

/** The URL is the state: this is the only place that reads or writes it. */
export class Router implements ReactiveController {
  route: Route = parseRoute(location.hash || (inlinedSite?.start ?? ''));
  /** How routes stand in the URL. Docs change this, to have addresses of their own. */
  addresses = { read: (): Route => parseRoute(location.hash), write: formatRoute };
  private lastEdit: string | undefined;
  private retry = 0;

  /** A page in a frame shares its host's history, and should add no steps to it. */
  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly makesHistory = true,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('hashchange', this.read);
  }

  hostDisconnected(): void {
    removeEventListener('hashchange', this.read);
  }

  readonly read = (): void => {
    clearTimeout(this.retry);
    this.route = this.addresses.read();
    this.lastEdit = undefined;
    this.host.requestUpdate();
  };

  readonly onEdit = ({ detail: { key, changes, typing } }: CustomEvent<KnobEdit>): void =>
    this.go({ ...this.route, params: withChanges(this.route.params, changes) }, typing ? key : undefined);

  /** What a story does by itself is no step of the history. */
  readonly onStoryChange = ({ detail }: CustomEvent<ParamChanges>): void =>
    this.replace({ ...this.route, params: withChanges(this.route.params, detail) });

  /** Changes in a row with the same `edit`, such as the keystrokes in one field, make one step of history. */
  go(route: Route, edit?: string): void {
    const isRepeat = edit !== undefined && edit === this.lastEdit;
    if (formatRoute(route) === formatRoute(this.route)) return;
    this.lastEdit = edit;
    this.write(route, isRepeat || !this.makesHistory ? 'replaceState' : 'pushState');
  }

  replace(route: Route): void {
    this.write(route, 'replaceState');
  }

  private write(route: Route, method: 'pushState' | 'replaceState'): void {
    this.route = route;
    this.host.requestUpdate();
    clearTimeout(this.retry);
    try {
      history[method](null, '', this.addresses.write(route));
    } catch {
      this.retry = window.setTimeout(() => this.replace(route), retryDelay);
    }
  }
}
