import type { AddonContext } from '../addon.js';
import { findViolations } from '../axe.js';

export function apply(_: boolean, { stage, onRender, showPanel }: AddonContext): void {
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
  const showFailure = (): void =>
    showPanel([], 'axe could not be loaded. An exported file does not hold it.');
  // The check is not awaited, because it would slow every change of a knob.
  onRender(() => void check().catch(showFailure));
}
