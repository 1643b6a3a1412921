import type { Input } from '../inputs/input.js';
import type { Target } from '../mount/target.js';

type Text = string | null | undefined;

/** Finds the args that an element has changed by itself since it was last looked at. */
export class OwnChanges {
  private readonly seen = new Map<Input, Text>();

  constructor(
    private readonly target: Target,
    private readonly inputs: readonly Input[],
  ) {
    this.take();
    this.overlookLayout();
  }

  take(): [Input, unknown][] {
    const changed: [Input, unknown][] = [];
    for (const [input, value, text] of this.read()) {
      if (this.seen.has(input) && this.seen.get(input) !== text) changed.push([input, value]);
      this.seen.set(input, text);
    }
    return changed;
  }

  private *read(): Generator<[Input, unknown, Text]> {
    for (const input of this.inputs) {
      if (!input.knob || input.source.group !== 'arg' || !this.target.follows(input)) continue;
      // What no manifest lists is often a measurement, such as a width, that has no place in a link.
      if (input.source.undocumented && !input.isSet) continue;
      const value = this.target.read(input);
      yield [input, value, value === null || value === undefined ? null : input.encode(value)];
    }
  }

  /** Ignores what the element sets when it is first laid out. This observer is newer than the element's, so it runs later. */
  private overlookLayout(): void {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      for (const [input, , text] of this.read()) if (!input.isSet) this.seen.set(input, text);
    });
    observer.observe(document.documentElement);
  }
}
