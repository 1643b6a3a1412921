/** The three sizes that controls come in. */
export type Size = 'small' | 'medium' | 'large';

/** What a colour means, as opposed to which colour it is. */
export enum Tone {
  Neutral = 'neutral',
  Accent = 'accent',
  Success = 'success',
  Warning = 'warning',
  Danger = 'danger',
}
