import type { ThemeSwitch, Wrapper } from '../../model/look.js';

export type Step = () => Promise<unknown>;
type OnCleanup = (cleanup: () => unknown) => void;

export interface FoundTheme {
  name: string;
  isDark: boolean;
  needsNewPage?: boolean;
  switch?: ThemeSwitch;
  wrapper?: Wrapper;
  stylesheet?(): Promise<{ default: string }>;
  css?: string;
  steps: Step[];
}

/** Each is a guess, so one that fails is logged and the story is shown without it. */
export async function runSteps(steps: Step[]): Promise<void> {
  const warn = (error: unknown): void => console.warn('Tagbook could not set the library up:', error);
  await Promise.all(steps.map((step) => step().catch(warn)));
}

function setAttributes(element: Element, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}

/** The wrapper stands around the canvas's page and makes no box, so that it is no part of a story or of its layout. */
export function wrapPage({ tag, attributes }: Wrapper): void {
  const main = document.querySelector('main') as HTMLElement;
  const existing = main.closest(tag);
  if (existing) return setAttributes(existing, attributes);
  const wrapper = document.createElement(tag);
  setAttributes(wrapper, attributes);
  wrapper.style.display = 'contents';
  main.before(wrapper);
  wrapper.append(main);
}

function turnOn({ classes, attributes, isOnBody }: ThemeSwitch, onCleanup: OnCleanup): void {
  const target = isOnBody ? document.body : document.documentElement;
  target.classList.add(...classes);
  setAttributes(target, attributes);
  onCleanup(() => {
    target.classList.remove(...classes);
    for (const name of Object.keys(attributes)) target.removeAttribute(name);
  });
}

function loaded(link: Element): Promise<unknown> {
  return new Promise((done) => ['load', 'error'].forEach((type) => link.addEventListener(type, done)));
}

let current: FoundTheme | undefined;

export async function applyTheme(theme: FoundTheme, onCleanup: OnCleanup): Promise<void> {
  if (current && current !== theme && (current.needsNewPage || theme.needsNewPage)) {
    location.reload();
    // Waits for ever: the new document takes over.
    await new Promise(() => undefined);
  }
  current = theme;
  const add = (element: Element): void => {
    document.head.append(element);
    onCleanup(() => element.remove());
  };
  if (theme.switch) turnOn(theme.switch, onCleanup);
  if (theme.css) add(Object.assign(document.createElement('style'), { textContent: theme.css }));
  const addStylesheet = async (): Promise<void> => {
    const href = (await theme.stylesheet?.())?.default;
    if (!href) return;
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    add(link);
    await loaded(link);
  };
  // In order: a theme's function may need the modules before it.
  for (const step of [addStylesheet, ...theme.steps]) await runSteps([step]);
  if (theme.wrapper) wrapPage(theme.wrapper);
  // An element may read the theme's variables as it connects.
  await Promise.all([...document.querySelectorAll('link[data-tagbook-loading]')].map(loaded));
}
