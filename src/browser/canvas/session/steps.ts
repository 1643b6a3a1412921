import type { AddonPanel, Report } from '../../../model/messages.js';
import type { Step } from '../../../model/scenarios.js';
import { messageOf } from '../../base/message-of.js';
import type { StoryMount } from '../mount/story-mount.js';
import { pretendFocus } from '../stage/pretend-focus.js';

/** `end` is the last line, once the steps are over. */
export function stepsPanel(steps: readonly Step[], end?: Step): AddonPanel {
  const items = [...steps, ...(end ? [end] : [])].map(({ text, passed }) => ({
    title: text,
    badge: passed ? 'passed' : 'failed',
    canPoint: false,
  }));
  return { id: 'scenario', title: 'Steps', emptyText: 'Playing…', items };
}

/** Plays a story's own steps, outside a scenario. One that fails is listed, and the story stays as it left it. */
export async function playSteps(mount: StoryMount, report: (report: Report) => void): Promise<void> {
  if (!mount.play) return;
  pretendFocus();
  const steps: Step[] = [];
  const show = (end?: Step): void => report({ type: 'steps', panel: stepsPanel(steps, end) });
  show();
  try {
    await mount.play((step) => {
      steps.push(step);
      show();
    });
    show({ text: 'All steps passed', passed: true });
  } catch (error) {
    // A play is stopped with this error when its story is left.
    const isStopped = error instanceof DOMException && error.name === 'AbortError';
    if (!isStopped) console.error(error);
    show({ text: messageOf(error), passed: false });
  }
}
