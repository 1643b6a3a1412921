// Takes the attributes, classes and inline styles that `traces.ts` lists off the page, and puts them back.

interface PageAttribute {
  element: HTMLElement | null;
  name: string;
  value: string;
}

function parse(trace: string): PageAttribute {
  const [tag = '', name = '', ...words] = trace.split(' ');
  return {
    element: document.querySelector(tag === 'main' ? 'body > main' : tag),
    name,
    value: words.join(' '),
  };
}

function propertyOf(declaration: string): string {
  return declaration.replace(/:.*/s, '');
}

/** What is set, without the value that it is set to. */
export function settingOf(trace: string): string {
  const { element, name, value } = parse(trace);
  if (name === 'class') return trace;
  return `${element?.localName} ${name} ${name === 'style' ? propertyOf(value) : ''}`;
}

export function removeAttribute(trace: string): void {
  const { element, name, value } = parse(trace);
  if (name === 'class') element?.classList.remove(value);
  else if (name === 'style') element?.style.removeProperty(propertyOf(value));
  else element?.removeAttribute(name);
}

export function addAttribute(trace: string): void {
  const { element, name, value } = parse(trace);
  if (name === 'class') element?.classList.add(value);
  else if (name === 'style' && element) element.style.cssText += `;${value}`;
  else element?.setAttribute(name, value);
}

/** Whether it keeps the page from scrolling or from being used. */
export function isLock(trace: string): boolean {
  const state = (): string =>
    [document.documentElement, document.body].map((each) => getComputedStyle(each).overflow).join();
  if (/^\w+ (inert|aria-hidden) /.test(trace)) return true;
  const before = state();
  removeAttribute(trace);
  const locks = state() !== before;
  addAttribute(trace);
  return locks;
}
