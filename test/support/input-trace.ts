import { readFileSync } from 'node:fs';

const probe = readFileSync(new URL('input-probe.js', import.meta.url), 'utf8');

async function actionsOf(page, step) {
  const [, verb, rest] = /^(\w+) (.*)$/s.exec(step);
  if (verb === 'type') return [{ type: 'type', text: rest }];
  if (verb === 'press') return [{ type: 'press', key: rest }];
  const centreOf = (id) => page.evaluate((each) => window.probe.centreOf(each), id);
  const [source, target] = rest.split(' ');
  const from = await centreOf(source);
  if (verb !== 'drag') return [{ type: verb === 'hover' ? 'move' : 'click', ...from }];
  const to = Number(target) ? { x: from.x + Number(target), y: from.y } : await centreOf(target);
  return [
    { type: 'move', ...from },
    { type: 'down', ...from },
    { type: 'move', ...to },
    { type: 'up', ...to },
  ];
}

/** Plays a case of input-cases.ts in a new document, and gives what each step did. */
export async function traceOf(page, { html, steps }, input, script = '') {
  await page.goto('about:blank');
  await page.evaluate(`${probe};${script};probe.show(${JSON.stringify(html)})`);
  const trace = [];
  for (const step of steps) {
    for (const action of await actionsOf(page, step)) await input(action);
    const { events, states } = await page.evaluate(() => window.probe.take());
    // What opens under a resting pointer is entered at some later frame, so only a hover's crossings are compared.
    const isCompared = (event) => step.startsWith('hover') || !/ (pointer|mouse)(enter|leave)/.test(event);
    // A capture begins at the next frame or the next pointer event, whichever is first, so the button may be up by then.
    const compared = events.filter(isCompared).map((event) => event.replace(/(gotpointercapture) .*/, '$1'));
    trace.push({ step, events: compared, states });
  }
  return trace;
}
