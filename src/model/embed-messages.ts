import type { Json } from './elements.js';
import type { Status } from './messages.js';

/** What `embed.html` tells the page around it. It listens to nothing: that page can only change its URL. */
export type EmbedMessage =
  | { type: 'size'; height: number }
  | { type: 'status'; status: Status; error?: string }
  | { type: 'event'; name: string; detail?: Json }
  /** Its own link, after a knob or the element has changed a value. */
  | { type: 'link'; hash: string };

/** The message in an event's data, if it has one of these shapes. */
export function embedMessageIn(data: unknown): EmbedMessage | undefined {
  const message = (data as { tagbookEmbed?: Record<string, unknown> } | null)?.tagbookEmbed;
  const { type, height, status, name, hash } = message ?? {};
  const isValid =
    (type === 'size' && Number.isFinite(height)) ||
    (type === 'status' && (status === 'loading' || status === 'ready' || status === 'error')) ||
    (type === 'event' && typeof name === 'string') ||
    (type === 'link' && typeof hash === 'string');
  return isValid ? (message as EmbedMessage) : undefined;
}
