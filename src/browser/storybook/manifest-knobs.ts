import { selectorOf } from '../base/tag-of.js';
import type { Input } from '../canvas/inputs/input.js';
import type { MountOptions } from '../canvas/mount/story-mount.js';
import { Target } from '../canvas/mount/target.js';
import { liveElementIfDefined } from './arg-inputs.js';

/** The knobs that the manifest adds to a story. They act on the first element with its tag, after each drawing. */
export class ManifestKnobs {
  target: Target | undefined;
  private readonly inputs: Input[];
  private hasStyledParts = false;

  /** `storyInputs` reach the element through the story's render function, if at all. */
  constructor(
    private readonly options: MountOptions,
    private readonly storyInputs: Input[],
  ) {
    this.inputs = options.inputs.filter((input) => !storyInputs.includes(input));
  }

  async applyIn(root: HTMLElement): Promise<void> {
    const { tag } = this.options.component.spec;
    const element = tag ? root.querySelector<HTMLElement>(selectorOf(tag)) : null;
    if (!element) this.target = undefined;
    else if (element !== this.target?.element) {
      this.target = new Target(element, liveElementIfDefined(tag));
      this.target.omitted = new Set(this.storyInputs.map(({ name }) => name));
    }
    await this.target?.apply(this.inputs);
    await this.styleParts(tag);
  }

  private async styleParts(tag: string | undefined): Promise<void> {
    const styled = this.inputs.filter(({ source, isSet }) => source.group === 'part' && isSet);
    if (!styled.length && !this.hasStyledParts) return;
    const { styleParts } = await import('../canvas/mount/parts.js');
    if (!this.hasStyledParts) this.options.context.onCleanup(() => styleParts(tag, []));
    this.hasStyledParts = true;
    styleParts(tag, styled);
  }
}
