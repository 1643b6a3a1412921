// A US keyboard, whose keys have the names that Playwright gives them under `tagbook test`.

export interface Key {
  key: string;
  code: string;
  keyCode: number;
  /** What it types with Shift. */
  shifted?: string;
}

const keyCodesByName = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Pause: 19,
  CapsLock: 20,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  PrintScreen: 44,
  Insert: 45,
  Delete: 46,
  ContextMenu: 93,
  NumLock: 144,
  ScrollLock: 145,
};
const modifierKeyCodes = { Shift: 16, Control: 17, Alt: 18, Meta: 91 };
const firstFunctionKeyCode = 112;
const functionKeyCount = 12;

function characterKey(code: string, keyCode: number, [key = '', shifted]: string): Key {
  return { key, code, keyCode, shifted };
}

const keys: Key[] = [
  ...Object.entries(keyCodesByName).map(([key, keyCode]) => ({ key, code: key, keyCode })),
  ...Object.entries(modifierKeyCodes).flatMap(([key, keyCode]) =>
    ['Left', 'Right'].map((side) => ({ key, code: key + side, keyCode })),
  ),
  ...Array.from({ length: functionKeyCount }, (_, index) => {
    const key = `F${index + 1}`;
    return { key, code: key, keyCode: firstFunctionKeyCode + index };
  }),
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) =>
    characterKey(`Key${letter}`, letter.charCodeAt(0), letter.toLowerCase() + letter),
  ),
  ...[...')!@#$%^&*('].map((sign, digit) =>
    characterKey(`Digit${digit}`, String(digit).charCodeAt(0), digit + sign),
  ),
  characterKey('Space', 32, ' '),
  characterKey('Semicolon', 186, ';:'),
  characterKey('Equal', 187, '=+'),
  characterKey('Comma', 188, ',<'),
  characterKey('Minus', 189, '-_'),
  characterKey('Period', 190, '.>'),
  characterKey('Slash', 191, '/?'),
  characterKey('Backquote', 192, '`~'),
  characterKey('BracketLeft', 219, '[{'),
  characterKey('Backslash', 220, '\\|'),
  characterKey('BracketRight', 221, ']}'),
  characterKey('Quote', 222, '\'"'),
  { key: 'Enter', code: 'NumpadEnter', keyCode: keyCodesByName.Enter },
];

const aliases = new Map([
  ['\n', 'Enter'],
  ['\r', 'Enter'],
  ['ControlOrMeta', navigator.platform.startsWith('Mac') ? 'Meta' : 'Control'],
]);

/** Shift changes a key that is named by its code, such as `Digit1`, and not one that is named by what it types. */
export function findKey(given: string, hasShift = false): Key | undefined {
  const name = aliases.get(given) ?? given;
  const found = keys.find(({ key, code, shifted }) => [key, code, shifted].includes(name));
  if (!found?.shifted) return found;
  const isShifted = name === found.shifted || (hasShift && name === found.code);
  return isShifted ? { ...found, key: found.shifted } : found;
}
