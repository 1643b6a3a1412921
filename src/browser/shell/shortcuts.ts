export type Shortcut = 'search' | 'help' | 'previous' | 'next' | 'docs' | 'navigation' | 'close';

export const shortcuts: { action: Shortcut; key: string; description: string }[] = [
  { action: 'search', key: '/', description: 'Search (also Ctrl K or ⌘ K)' },
  { action: 'previous', key: '[', description: 'Previous story or page' },
  { action: 'next', key: ']', description: 'Next story or page' },
  { action: 'docs', key: '.', description: 'Switch between story and docs' },
  { action: 'navigation', key: ',', description: 'Show or hide the navigation' },
  { action: 'help', key: '?', description: 'This sheet' },
];

/** Keys that are pressed in the canvas never get here: it is another document. */
export function shortcutOf(event: KeyboardEvent): Shortcut | undefined {
  if (event.key === 'Escape') return 'close';
  if (event.key === 'k' && (event.ctrlKey || event.metaKey)) return 'search';
  const isTyping = (event.composedPath()[0] as Element).matches?.('input, textarea, select');
  // On many keyboards a bracket is typed with AltGr, which counts as Ctrl and Alt together.
  const isCombination = event.metaKey || (event.ctrlKey && !event.altKey);
  return isTyping || isCombination || event.defaultPrevented
    ? undefined
    : shortcuts.find(({ key }) => key === event.key)?.action;
}
