import type { Input } from '../inputs/input.js';
import type { StorySession } from './story-session.js';

function isClosedSwitch({ name, knob, value }: Input): boolean {
  return /^(open|opened|show|visible|active)$/.test(name) && knob?.control.type === 'boolean' && !value;
}

/** What to say under a story that is blank or whose element threw. Empty when all is well. */
export function hintFor(session: StorySession | undefined, isBlank: boolean): string {
  if (session?.story.isUtility) return 'This element is a utility. It draws nothing of its own.';
  if (isBlank) {
    const opener = session?.inputs.find(isClosedSwitch);
    const remedy = opener
      ? `Switch on “${opener.name}” to see it.`
      : 'It may need a value, children or a parent.';
    return `This story draws nothing yet. ${remedy}`;
  }
  const thrown = session?.tolerated;
  return thrown ? `The element threw “${thrown.message}”. It may need children or a parent.` : '';
}

export function blockedScript(url: string): string {
  return `The content security policy blocked a script (${url}). See contentSecurityPolicy in the config.`;
}
