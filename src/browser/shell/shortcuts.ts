export type Shortcut = 'search' | 'help' | 'previous' | 'next' | 'docs' | 'navigation' | 'close';

const shortcuts: Record<string, Shortcut> = {
  '/': 'search',
  '[': 'previous',
  ']': 'next',
  '.': 'docs',
  ',': 'navigation',
  '?': 'help',
};

/** Keys that are pressed in the canvas never get here: it is another document. */
export function shortcutOf(event: KeyboardEvent): Shortcut | undefined {
  if (event.key === 'Escape') return 'close';
  if (event.key === 'k' && (event.ctrlKey || event.metaKey)) return 'search';
  const isTyping = (event.composedPath()[0] as Element).matches?.('input, textarea, select');
  // On many keyboards a bracket is typed with AltGr, which counts as Ctrl and Alt together.
  const isCombination = event.metaKey || (event.ctrlKey && !event.altKey);
  return isTyping || isCombination || event.defaultPrevented ? undefined : shortcuts[event.key];
}
