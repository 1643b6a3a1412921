import type { ReactiveController, ReactiveElement } from 'lit';

type Host = ReactiveElement & { disabled: boolean };

/** Holds the `ElementInternals` of a form-associated element. */
export class FormController implements ReactiveController {
  readonly internals: ElementInternals;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
    this.internals = host.attachInternals();
    host.addController(this);
  }

  /** Whether the host is disabled, by its own property or by a fieldset around it. */
  get disabled(): boolean {
    return this.#host.matches(':disabled');
  }

  /** Turns a custom state on or off. */
  toggleState(name: string, on: boolean): void {
    if (on) this.internals.states.add(name);
    else this.internals.states.delete(name);
  }

  hostUpdate(): void {
    // Lit reflects after it renders, which would leave `:disabled` one update behind.
    this.#host.toggleAttribute('disabled', this.#host.disabled);
  }
}
