// A user's own control element is user code, so the panel shows it in a canvas of its own.
import { changesToSet } from '../../../model/controls.js';
import { componentIdOf } from '../../../model/ids.js';
import type { Report } from '../../../model/messages.js';
import type { Params } from '../../../model/route.js';
import { argKind, type ControlElement, type Knob } from '../../api/knobs/knob.js';
import { toArg } from '../../api/story/arg.js';
import { loadComponent } from '../elements/library.js';

const listsByGroup: Record<string, 'args' | 'slots'> = { arg: 'args', slot: 'slots' };

let opening: Promise<{ knob: Knob<unknown>; control: ControlElement<unknown> } | undefined> | undefined;

async function open(
  storyId: string,
  key: string,
  report: (report: Report) => void,
): Promise<Awaited<typeof opening>> {
  const component = await loadComponent(componentIdOf(storyId));
  const story = (await component?.open(storyId))?.story;
  const [, group = '', name = ''] = /^(\w+)\.(.*)$/s.exec(key) ?? [];
  const list = listsByGroup[group] ?? 'css';
  const knob = toArg(Reflect.get({ ...component?.defaults?.[list], ...story?.[list] }, name));
  if (knob[argKind] !== 'knob' || !knob.createControl) return undefined;
  const control = knob.createControl();

  const start = { key, initial: knob.encode(knob.value), initiallyNull: knob.nullable?.initiallyNull };
  for (const type of ['input', 'change']) {
    control.addEventListener(type, () =>
      report({ type: 'params', changes: changesToSet(start, knob.encode(control.value)) }),
    );
  }
  document.documentElement.style.cssText =
    'color-scheme: light dark; background: none; font-size: 13px; overflow: hidden';
  const main = document.querySelector('main') as HTMLElement;
  main.style.padding = '2px';
  // Out of reach until it has its value, or the first input would start from nothing.
  main.style.visibility = 'hidden';
  main.replaceChildren(control);
  await component?.defineElementsIn(main);
  main.style.visibility = '';
  return { knob, control };
}

export async function showControl(
  storyId: string,
  key: string,
  params: Params,
  report: (report: Report) => void,
): Promise<void> {
  const opened = await (opening ??= open(storyId, key, report));
  const text = params[key];
  try {
    if (opened) opened.control.value = text === undefined ? opened.knob.value : opened.knob.decode(text);
  } catch {
    // The story's own canvas says what is wrong with the text.
  }
  report({ type: 'status', status: opened ? 'ready' : 'error' });
}
