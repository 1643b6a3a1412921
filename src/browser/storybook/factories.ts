// CSF 4: `definePreview({ … }).meta({ … }).story({ … })`. Each object keeps what it was given under `input`.
import { combine, overlay } from './annotations.js';
import type { Annotations, PreviewAnnotations, Render } from './types.js';

export class FactoryStory {
  readonly input: Annotations;

  constructor(
    given: Annotations | Render,
    readonly meta: FactoryMeta,
  ) {
    this.input = typeof given === 'function' ? { render: given } : given;
  }

  get composed(): Annotations {
    const { args, argTypes, parameters, globals, play } = combine(
      this.meta.preview.input,
      this.meta.input,
      this.input,
    );
    return { args, argTypes, parameters, globals, play };
  }

  get play(): Annotations['play'] {
    return this.composed.play;
  }

  extend(more: Annotations): FactoryStory {
    return new FactoryStory(overlay(this.input, more), this.meta);
  }

  /** Tests that are attached to a story are not run. */
  test(): void {}
}

class FactoryMeta {
  constructor(
    readonly input: Annotations,
    readonly preview: FactoryPreview,
  ) {}

  story(input: Annotations | Render = {}): FactoryStory {
    return new FactoryStory(input, this);
  }

  type(): this {
    return this;
  }
}

export class FactoryPreview {
  constructor(readonly input: PreviewAnnotations) {}

  meta(input: Annotations): FactoryMeta {
    return new FactoryMeta(input, this);
  }

  /** It changes types only. */
  type(): this {
    return this;
  }
}
