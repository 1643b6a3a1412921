/** Values by addon id, as they are written in a link's `mode.NAME`. */
export type Modes = Readonly<Record<string, string | number | boolean>>;

export interface StoryContext {
  readonly story: { readonly id: string; readonly name: string };
  /** The `theme` mode, else `light` or `dark` as the system has it. */
  readonly theme: string;
  /** The `locale` mode, else the browser's language. */
  readonly locale: string;
  readonly direction: 'ltr' | 'rtl';
  /** The size of the canvas in CSS pixels. */
  readonly viewport: { readonly width: number; readonly height: number };
  /** Each addon's value, by its id. */
  readonly modes: Readonly<Record<string, unknown>>;
  /** Aborts before the story is built again or left. */
  readonly signal: AbortSignal;
  /** Runs `cleanup` before the story is built again or left. Later cleanups run first. */
  onCleanup(cleanup: () => unknown): void;
}
