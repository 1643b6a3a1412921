// What the built-in addons do at any value but their default. Loaded when one first has such a value.
import { audit } from './accessibility.js';
import type { AddonContext } from './addon.js';
import { playAt } from './animation-speed.js';
import { addStyle } from './document-effects.js';
import { force } from './forced-state.js';
import { outline } from './outlines.js';
import { simulate } from './vision.js';

const backgrounds: Record<string, string> = {
  white: '#fff',
  grey: '#f0f0f3',
  black: '#000',
  checkered: 'repeating-conic-gradient(#8883 0 25%, #0000 0 50%) 0 0 / 16px 16px',
};

const alignments: Record<string, string> = {
  start: '#tagbook-stage { margin: 0 }',
  stretch: '#tagbook-stage { width: auto }',
  fullscreen: '#tagbook-stage { width: auto } main { padding: 0 }',
};

function gridOverlay(size: number): string {
  const lines = ['', '90deg, '].map((angle) => `linear-gradient(${angle}#6366f133 1px, #0000 0)`);
  return `html::after { content: ''; position: fixed; inset: 0; z-index: 2147483647; pointer-events: none;
    background: ${lines.join()}; background-size: ${size}px ${size}px }`;
}

/** By addon id. `settings` is what the addon was made with. */
export const effects = {
  background: (name: string, context: AddonContext, settings = backgrounds) =>
    addStyle(`html > body { background: ${settings[name]} }`, context),
  alignment: (name: string, context: AddonContext) =>
    addStyle(`body { align-content: start } ${alignments[name]}`, context),
  zoom: (zoom: number, context: AddonContext) => addStyle(`#tagbook-stage { zoom: ${zoom} }`, context),
  textScale: (factor: number, context: AddonContext) =>
    addStyle(`:root:root { font-size: ${factor * 100}% }`, context),
  grid: (_: boolean, context: AddonContext, settings = 8) => addStyle(gridOverlay(settings), context),
  outlines: (_: boolean, context: AddonContext) => outline(context),
  animationSpeed: playAt,
  vision: simulate,
  state: force,
  accessibility: (_: boolean, context: AddonContext) => audit(context),
};
