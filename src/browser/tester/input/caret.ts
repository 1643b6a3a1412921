import { isTextField } from './editing.js';

const caretMoves: Record<string, [direction: string, unit: string]> = {
  ArrowLeft: ['left', 'character'],
  ArrowRight: ['right', 'character'],
  ArrowUp: ['backward', 'line'],
  ArrowDown: ['forward', 'line'],
  Home: ['backward', 'lineboundary'],
  End: ['forward', 'lineboundary'],
};

/** Firefox cannot move the caret of a field by `Selection.modify`. */
function moveInField(field: HTMLInputElement | HTMLTextAreaElement, key: string, isExtending: boolean): void {
  const { value, selectionStart: start, selectionEnd: end, selectionDirection } = field;
  if (start === null || end === null) return;
  const [anchor, from] = selectionDirection === 'backward' ? [end, start] : [start, end];
  const isCollapsing = start < end && !isExtending;
  const places: Record<string, number> = {
    ArrowLeft: isCollapsing ? start : Math.max(0, from - 1),
    ArrowRight: isCollapsing ? end : from + 1,
    Home: value.slice(0, from).lastIndexOf('\n') + 1,
    End: `${value}\n`.indexOf('\n', from),
  };
  const to = places[key];
  if (to === undefined) return;
  const other = isExtending ? anchor : to;
  field.setSelectionRange(Math.min(other, to), Math.max(other, to), to < other ? 'backward' : 'forward');
}

/** Returns whether the key is one that moves the caret of this element. */
export function moveCaret(element: HTMLElement, { key, shiftKey, ctrlKey, altKey }: KeyboardEvent): boolean {
  const move = caretMoves[key];
  const field = isTextField(element) ? element : undefined;
  if (!move || (!field && !element.isContentEditable)) return false;
  const [direction, unit] = move;
  const isByWord = (ctrlKey || altKey) && unit === 'character';
  const selection = (): string => `${field?.selectionStart} ${field?.selectionEnd}`;
  const before = selection();
  getSelection()?.modify(shiftKey ? 'extend' : 'move', direction, isByWord ? 'word' : unit);
  if (field && selection() === before) moveInField(field, key, shiftKey);
  return true;
}

/** Where the browser cannot tell what lies at the point, the caret goes to the end. */
export function placeCaret(element: HTMLElement, x: number, y: number): void {
  const root = element.getRootNode();
  const place = document.caretPositionFromPoint?.(x, y, {
    shadowRoots: root instanceof ShadowRoot ? [root] : [],
  });
  if (isTextField(element) && element.selectionStart !== null) {
    const offset = place?.offsetNode === element ? place.offset : element.value.length;
    element.setSelectionRange(offset, offset);
  } else if (element.isContentEditable && place && element.contains(place.offsetNode)) {
    getSelection()?.collapse(place.offsetNode, place.offset);
  } else if (isTextField(element) || element.isContentEditable) {
    getSelection()?.modify('move', 'forward', 'lineboundary');
  }
}
