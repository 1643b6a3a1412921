// The page that Storybook gives a story. Authors' styles and selectors rely on its ids, classes and spacing.
import type { RootPart } from 'lit-html';
import { isTemplate } from '../canvas/mount/renderable.js';
import { claimFor, shared } from '../canvas/traces.js';

const layouts = ['padded', 'centered', 'fullscreen'];

const styles = `#tagbook-stage { display: contents !important }
.sb-show-main.sb-main-padded { display: block; box-sizing: border-box; margin: 0; padding: 1rem }
.sb-show-main.sb-main-fullscreen { display: block; margin: 0; padding: 0 }
.sb-show-main.sb-main-centered { display: flex; align-items: center; min-height: 100vh; margin: 0 }
.sb-show-main.sb-main-centered #storybook-root { box-sizing: border-box; max-height: 100%; margin: auto; padding: 1rem }
.sb-main-centered #tagbook-messages { position: fixed; inset: auto 0 0 }`;

let isPrepared = false;

function prepareDocument(stage: HTMLElement): void {
  if (isPrepared) return;
  isPrepared = true;
  // In place of the canvas's own, which come before the project's styles.
  (document.getElementById('tagbook-layout') as HTMLElement).textContent = styles;
  // A story that styles or looks for `main` means its own.
  const main = stage.parentElement as HTMLElement;
  main.replaceWith(...main.childNodes);
}

/** Scripts that were put in as markup do not run. A copy of each does, if the canvas's policy knows its text. */
async function runScripts(root: Element): Promise<void> {
  for (const script of root.querySelectorAll('script')) {
    if (!/^(module|(text|application)\/(java|ecma)script)?$/.test(script.type)) continue;
    const copy = document.createElement('script');
    for (const { name, value } of script.attributes) copy.setAttribute(name, value);
    copy.text = script.text;
    const loaded = new Promise((done) =>
      ['load', 'error'].forEach((type) => copy.addEventListener(type, done)),
    );
    root.append(copy);
    script.remove();
    if (copy.src) await loaded;
  }
}

export class StoryPage {
  readonly root = Object.assign(document.createElement('div'), { id: 'storybook-root' });
  private inner: HTMLElement | undefined;
  private part: RootPart | undefined;
  private litRender: typeof import('lit-html').render | undefined;

  /** Loaded ahead, so that drawing is one step and nothing can come between a render function and its result. */
  async load(): Promise<void> {
    this.litRender = (await import('lit-html')).render;
  }

  open(stage: HTMLElement, layout: unknown = 'padded'): void {
    const endClaim = claimFor(shared);
    prepareDocument(stage);
    const { classList } = document.body;
    classList.add('sb-show-main');
    for (const each of layouts) classList.toggle(`sb-main-${each}`, each === layout);
    endClaim();
    stage.dataset.width = 'own';
    stage.replaceChildren(this.root);
  }

  /** A template is updated in place. A string or a node replaces what was there. */
  async draw(content: unknown): Promise<void> {
    const { root } = this;
    if (isTemplate(content)) {
      if (this.inner?.parentNode !== root) {
        this.inner = Object.assign(document.createElement('div'), { id: 'root-inner' });
        root.replaceChildren(this.inner);
      }
      this.part = this.litRender?.(content, this.inner);
    } else if (typeof content === 'string') root.innerHTML = content;
    else if (!(content instanceof Node))
      throw new Error('A story must return a Lit template, a node or an HTML string.');
    else if (root.firstChild === content) return;
    else root.replaceChildren(content);
    if (!(content instanceof Node)) await runScripts(root);
    // Stories that were written for a plain page start their scripts on this.
    document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
  }

  /** Whether the next drawing updates the last one's elements, and makes no new ones. */
  get drawsInPlace(): boolean {
    return this.inner?.parentNode === this.root;
  }

  get nodes(): Node[] {
    return [...(this.inner?.parentNode ? this.inner : this.root).childNodes];
  }

  close(): void {
    this.part?.setConnected(false);
  }
}
