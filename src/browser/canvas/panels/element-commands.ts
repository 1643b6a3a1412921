// What the tree of elements and the pick tool ask of the canvas.
import type { ElementCommand } from '../../../model/messages.js';
import type { Canvas } from '../canvas.js';
import { mark, pick } from '../children/pick.js';
import type { StorySession } from '../session/story-session.js';

let picking: AbortController | undefined;

/** Tells the shell of the story's elements. A render that is under way will do so when it ends. */
async function show(canvas: Canvas, session: StorySession, prefix?: string): Promise<void> {
  const children = await session.loadChildren();
  if (prefix !== undefined) children.choose(prefix);
  if (!canvas.isLoading) await session.learnChildren();
  if (!canvas.isLoading && canvas.session === session) await canvas.show(session.entry.id, session.params);
}

async function pickElement(canvas: Canvas, session: StorySession): Promise<void> {
  const own = new AbortController();
  picking = own;
  session.scope.signal.addEventListener('abort', () => own.abort(), own);
  const children = await session.loadChildren();
  await show(canvas, session);
  if (own.signal.aborted) return;
  const elements = (): Element[] => children.tree().flatMap(({ prefix }) => children.elementOf(prefix) ?? []);
  canvas.report({ type: 'picking', isOn: true });
  const element = await pick(elements, own.signal);
  canvas.report({ type: 'picking', isOn: false });
  if (element) await show(canvas, session, children.prefixOf(element));
}

export async function runElementCommand(canvas: Canvas, command: ElementCommand): Promise<void> {
  const { session } = canvas;
  if (!session) return;
  if (command.type === 'mark')
    return mark(command.prefix === undefined ? undefined : session.children?.elementOf(command.prefix));
  if (command.type === 'elements' && command.prefix === undefined) return show(canvas, session);
  picking?.abort();
  if (command.type === 'elements') await show(canvas, session, command.prefix);
  else if (command.isOn) await pickElement(canvas, session);
}
