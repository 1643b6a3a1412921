import type { Place } from '../../base/diagnostics.js';
import type { Contents } from '../../read/contents.js';
import type { SourcedElement } from '../../read/manifest/load-elements.js';
import type { Component } from '../../read/stories/component.js';
import type { Preview } from '../html/tree.js';
import type { DocsScope } from '../scope.js';
import type { Props } from './run/react.js';
import type { Story, StoryModules, Subject } from './story-modules.js';

/** What the blocks of one page know and share while it is rendered. */
export class MdxPage {
  /** Of the element that is being rendered. */
  place: Place;
  hasTitle = false;
  /** Whether a `<Stories>` had none to show. */
  hasEmptyStories = false;
  /** The tag of the heading, if one is the last thing that was written. */
  openHeading: string | undefined;
  readonly previews: Preview[] = [];
  /** The previews that are there only to hold knobs, by story. */
  readonly standIns = new Map<string, Preview>();
  /** The API tables that are on the page, as HTML. */
  readonly tables = new Set<string>();
  /** Those whose change means rendering the page again. */
  readonly used = new Set<Component>();
  readonly usedElements = new Set<SourcedElement>();
  /** The story file that the page is attached to. */
  own: Subject | undefined;

  constructor(
    readonly name: string,
    file: string,
    component: Component | undefined,
    readonly contents: Contents,
    readonly scope: DocsScope,
    private readonly storyModules: StoryModules,
  ) {
    this.place = { file };
    if (component) this.own = this.use({ component, stories: component.stories });
  }

  warn(code: string, message: string, remedy: string, place = this.place): void {
    this.scope.warnings.push({ code, ...place, message, remedy });
  }

  warnOfExpression(reason: string, place = this.place): void {
    const message = `An expression is left out: ${reason}.`;
    const remedy =
      'Docs are rendered at build time, without a browser or the story files. Write the value in place, or show it in a story.';
    this.warn('mdx-expression', message, remedy, place);
  }

  find(value: unknown): Subject | undefined {
    const subject = this.storyModules.subjectOf(value);
    return subject && this.use(subject);
  }

  /** What a block is about: what its `of` or `id` names, or else the story file that the page is attached to. */
  subjectOf(props: Props): Subject | undefined {
    const key = ['of', 'id', 'story'].find((each) => each in props);
    const value = key && props[key];
    // Before Storybook 7, `.` and `^` stood for the current and the primary story.
    const isOwn =
      !key || (typeof value === 'string' && ['.', '^', 'story', 'meta', 'component'].includes(value));
    const subject = isOwn ? this.own : (this.find(value) ?? this.withId(value));
    if (subject) return subject;
    const message = isOwn
      ? 'This block is left out, because its page is attached to no story file.'
      : `This block is left out, because its \`${key}\` names no story of this Storybook.`;
    this.warn(
      'broken-docs',
      message,
      'Give it an export of a story file, as in `of={ButtonStories.Primary}`.',
    );
    return undefined;
  }

  /** The story that a block names, or else its file's first. */
  storyOf(props: Props): Story | undefined {
    const subject = this.subjectOf(props);
    return subject?.story ?? subject?.stories[0];
  }

  private use(subject: Subject): Subject {
    this.used.add(subject.component);
    return subject;
  }

  private withId(id: unknown): Subject | undefined {
    for (const component of this.contents.components) {
      const story = component.stories.find((each) => each.id === id);
      if (story) return this.use({ component, stories: component.stories, story });
    }
    return undefined;
  }
}
