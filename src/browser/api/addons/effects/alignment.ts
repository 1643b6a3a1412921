import type { AddonContext } from '../addon.js';
import { addStyle } from '../document-effects.js';

const rules: Record<string, string> = {
  start: '#tagbook-stage { margin: 0 }',
  stretch: '#tagbook-stage { width: auto }',
  fullscreen: '#tagbook-stage { width: auto } main:has(> #tagbook-stage) { padding: 0 }',
};

export function apply(name: string, context: AddonContext): void {
  addStyle(`body { align-content: start } ${rules[name]}`, context);
}
