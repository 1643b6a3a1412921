import type { AddonContext } from './addon.js';
import { findViolations } from './axe.js';

export function audit({ stage, onRender, showPanel }: AddonContext): void {
  const check = async (): Promise<void> => {
    const violations = await findViolations(stage);
    showPanel(
      violations.map(({ help, impact, summary, html, element }) => ({
        title: help,
        badge: impact,
        detail: `${html}\n${summary}`,
        element,
      })),
      'axe found no violations.',
    );
  };
  showPanel([], 'Checking…');
  // Not awaited: a check takes longer than a knob may.
  onRender(
    () =>
      void check().catch(() => showPanel([], 'axe could not be loaded. An exported file does not hold it.')),
  );
}
