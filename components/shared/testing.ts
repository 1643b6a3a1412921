import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'axe-core/axe.min.js';
import type axeCore from 'axe-core';
import { ReactiveElement, render, type TemplateResult } from 'lit';

// axe-core ships as a classic script, and Mocha's hooks are globals.
declare const axe: typeof axeCore;
declare function afterEach(hook: () => void): void;

const stages: HTMLElement[] = [];

afterEach(() => {
  for (const stage of stages.splice(0)) stage.remove();
});

/** Renders a template for the length of one test, and returns its first element once that has settled. */
export async function fixture<T extends Element = HTMLElement>(template: TemplateResult): Promise<T> {
  const stage = document.body.appendChild(document.createElement('div'));
  stages.push(stage);
  render(template, stage);
  await settle();
  return stage.firstElementChild as T;
}

/** Waits for the timers queued so far, for mutation observers, and for every update that they cause. */
export async function settle(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  const elements = stages.flatMap((stage) => [...stage.querySelectorAll('*')]);
  await Promise.all(elements.map((element) => element instanceof ReactiveElement && element.updateComplete));
}

/** Finds an element in a shadow root, and fails if there is none. */
export function inside<T extends Element = HTMLElement>(host: Element, selector: string): T {
  const found = host.shadowRoot?.querySelector<T>(selector);
  if (!found) throw new Error(`<${host.localName}> has no ${selector}`);
  return found;
}

/** Finds a CSS part, and fails if there is none. */
export function part<T extends Element = HTMLElement>(host: Element, name: string): T {
  return inside<T>(host, `[part~="${name}"]`);
}

/** An element's text, without the whitespace around it. */
export function text(element: Element): string {
  return element.textContent.trim();
}

/** Returns a list that gains the detail of every such event from now on. */
export function record(target: EventTarget, name: string): unknown[] {
  const details: unknown[] = [];
  target.addEventListener(name, (event) => details.push((event as CustomEvent).detail));
  return details;
}

/** Like `record()` for a form's submissions, which it keeps from leaving the page. */
export function recordSubmissions(form: HTMLFormElement): unknown[] {
  const submissions: unknown[] = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submissions.push(formData(form));
  });
  return submissions;
}

/** What a form would submit. */
export function formData(form: HTMLFormElement): Record<string, FormDataEntryValue> {
  return Object.fromEntries(new FormData(form));
}

/** Resolves with the next such event. */
export function nextEvent(target: EventTarget, name: string): Promise<CustomEvent> {
  return new Promise((resolve) => {
    target.addEventListener(name, (event) => resolve(event as CustomEvent), { once: true });
  });
}

/** Presses real keys, one after another. */
export async function press(...keys: string[]): Promise<void> {
  for (const key of keys) await sendKeys({ press: key });
  await settle();
}

/** Types text with real keys. */
export async function type(characters: string): Promise<void> {
  await sendKeys({ type: characters });
  await settle();
}

/** Clicks the middle of an element with the real mouse. */
export async function click(element: Element): Promise<void> {
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
  await settle();
}

/** Runs axe-core over everything that the test has rendered, in the light and the dark scheme. */
export async function expectAccessible(): Promise<void> {
  for (const scheme of ['light', 'dark']) {
    for (const stage of stages) {
      // Without transitions, axe cannot catch a colour halfway between the schemes.
      stage.style.cssText = `color-scheme: ${scheme}; background: Canvas; color: CanvasText; --demo-transition: 0s`;
    }
    const { violations } = await axe.run(stages);
    const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.failureSummary}`));
    if (found.length > 0) throw new Error(`In the ${scheme} scheme:\n${found.join('\n')}`);
  }
}
