// `<tagbook-embed>`, for pages of any origin. It is built by itself, and leans on nothing.
import { embedMessageIn } from '../../model/embed-messages.js';
import { propertyNameOf } from '../../model/ids.js';
import { formatRoute, parseRoute } from '../../model/route.js';

type Values = Readonly<Record<string, unknown>>;

const script = document.currentScript ?? document.querySelector('script[src$="embed.js"]');
const ownSite = new URL('.', (script as HTMLScriptElement | null)?.src ?? location.href).href;
const groups = { args: 'arg', slots: 'slot', css: 'css', modes: 'mode' } as const;
/** Content sized in `vh` would otherwise grow with its frame for ever. */
const maxHeight = 20_000;
const patience = 5000;

function paramOf(group: string, name: string, value: unknown): [string, string][] {
  if (value === null && group === 'arg') return [[`null.${name}`, 'true']];
  if (value === undefined || value === null) return [];
  return [
    [
      `${group}.${name}`,
      value instanceof Date
        ? value.toJSON()
        : typeof value === 'object'
          ? JSON.stringify(value)
          : String(value),
    ],
  ];
}

class TagbookEmbed extends HTMLElement {
  private readonly given: Partial<Record<keyof typeof groups, Values>> = {};
  private readonly frame = document.createElement('iframe');
  private readonly message = document.createElement('p');
  private readonly nearness = new IntersectionObserver(
    (entries) => entries.some((each) => each.isIntersecting) && this.load(),
    { rootMargin: '400px' },
  );
  private readonly attributeChanges = new MutationObserver(
    (changes) => changes.some(({ attributeName }) => attributeName !== 'data-status') && this.update(),
  );
  private shown: string | undefined;
  private hasAnswered = false;

  static {
    for (const name of Object.keys(groups) as (keyof typeof groups)[]) {
      Object.defineProperty(this.prototype, name, {
        get(this: TagbookEmbed) {
          return this.given[name];
        },
        set(this: TagbookEmbed, values: Values) {
          this.given[name] = values;
          this.update();
        },
      });
    }
  }

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      ':host { display: block; min-height: 96px } :host([hidden]) { display: none } iframe { display: block; width: 100%; height: 96px; border: 0 } iframe[hidden] { display: none }',
    );
    this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
    Object.assign(this.frame, { allow: 'clipboard-write' }).part.add('frame');
    // A frame that could not load says nothing, and fires `load` all the same.
    this.frame.addEventListener('load', () =>
      setTimeout(() => this.hasAnswered || this.showSilence(), patience),
    );
    // Values that were set before this script had run hide the accessors.
    for (const name of Object.keys(groups).filter((each) => Object.hasOwn(this, each))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  connectedCallback(): void {
    addEventListener('message', this.onMessage);
    this.attributeChanges.observe(this, { attributes: true });
    this.nearness.observe(this);
  }

  disconnectedCallback(): void {
    removeEventListener('message', this.onMessage);
    this.attributeChanges.disconnect();
    this.nearness.disconnect();
    this.frame.remove();
    this.shown = undefined;
  }

  private get url(): URL {
    const [story, docs, link] = ['story', 'docs', 'link'].map((name) => this.getAttribute(name));
    const linked = parseRoute(link?.slice(link.indexOf('#')) ?? '');
    const site = new URL(this.getAttribute('site')?.replace(/\/?$/, '/') ?? ownSite, location.href);
    const fromAttributes = [...this.attributes].flatMap(({ name, value }): [string, string][] => {
      const [, group, rest = ''] = /^(arg|null|slot|css|mode|grid)\.(.+)/.exec(name) ?? [];
      // HTML has lowered the name's case, so `arg.max-items` stands for `maxItems`.
      if (group) return [[`${group}.${/arg|null|mode/.test(group) ? propertyNameOf(rest) : rest}`, value]];
      return name === 'panels' || name === 'scenario' ? [[name, value]] : [];
    });
    const fromProperties = Object.entries(groups).flatMap(([name, group]) =>
      Object.entries(this.given[name as keyof typeof groups] ?? {}).flatMap(([key, value]) =>
        paramOf(group, key, value),
      ),
    );
    const params = { ...linked.params, ...Object.fromEntries([...fromAttributes, ...fromProperties]) };
    const route = {
      view: docs ? 'docs' : story ? 'story' : linked.view,
      id: docs ?? story ?? linked.id,
      params,
    };
    return new URL(`embed.html${formatRoute(route)}`, /^https?:$/.test(site.protocol) ? site : ownSite);
  }

  private load(): void {
    this.nearness.disconnect();
    this.frame.src = this.shown = this.url.href;
    this.frame.title = this.getAttribute('label') ?? `Live example: ${parseRoute(this.url.hash).id}`;
    this.dataset.status = 'loading';
    this.shadowRoot?.replaceChildren(this.frame);
  }

  private update(): void {
    // `replace` adds no step to the host's history, and a change after the `#` loads nothing anew.
    if (this.shown && this.shown !== this.url.href)
      this.frame.contentWindow?.location.replace((this.shown = this.url.href));
  }

  private showSilence(): void {
    this.message.textContent = `This example could not be loaded from ${this.url.host}.`;
    this.shadowRoot?.append(this.message);
    this.frame.hidden = true;
    this.dataset.status = 'error';
    this.fire('tagbook-error', this.message.textContent);
  }

  private fire(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }

  private readonly onMessage = ({ source, origin, data }: MessageEvent): void => {
    // In a sandboxed page, every frame's origin is "null".
    const isOurs =
      source &&
      source === this.frame.contentWindow &&
      (origin === this.url.origin || (origin === 'null' && window.origin === 'null'));
    const message = isOurs ? embedMessageIn(data) : undefined;
    if (!message) return;
    this.hasAnswered = true;
    this.frame.hidden = false;
    this.message.remove();
    if (message.type === 'size')
      this.frame.style.height = `${Math.min(maxHeight, Math.max(Number(this.getAttribute('min-height') ?? 96), message.height))}px`;
    if (message.type === 'event') this.fire(message.name, message.detail);
    if (message.type !== 'status') return;
    this.dataset.status = message.status;
    if (message.status !== 'loading') this.fire(`tagbook-${message.status}`, message.error);
  };
}

if (!customElements.get('tagbook-embed')) customElements.define('tagbook-embed', TagbookEmbed);
