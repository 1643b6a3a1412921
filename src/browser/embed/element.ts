// `<tagbook-embed>`, for pages of any origin. It is built by itself, as a classic script without Lit.
import { embedMessageIn, type EmbedMessage } from '../../model/embed-messages.js';
import { formatRoute, parseRoute } from '../../model/route.js';
import { clamp } from '../ui/clamp.js';
import { routeOfEmbed, valueProperties, type GivenValues, type Values } from './embed-route.js';

const script = document.currentScript ?? document.querySelector('script[src$="embed.js"]');
const ownSite = new URL('.', (script as HTMLScriptElement | null)?.src ?? location.href).href;
const minHeight = 96;
/** Content sized in `vh` would otherwise grow with its frame for ever. */
const maxHeight = 20_000;
/** How long a loaded frame has to send its first message. */
const answerTimeout = 5000;

const styles = [
  `:host { display: block; min-height: ${minHeight}px }`,
  `iframe { display: block; width: 100%; height: ${minHeight}px; border: 0 }`,
  ':host([hidden]), iframe[hidden] { display: none }',
].join('');

class TagbookEmbed extends HTMLElement {
  private readonly given: GivenValues = {};
  private readonly frame = document.createElement('iframe');
  private readonly message = document.createElement('p');
  private readonly nearness = new IntersectionObserver(
    (entries) => {
      if (entries.some((each) => each.isIntersecting)) this.load();
    },
    { rootMargin: '400px' },
  );
  private readonly attributeChanges = new MutationObserver((changes) => {
    if (changes.some(({ attributeName }) => attributeName !== 'data-status')) this.update();
  });
  private shown: string | undefined;
  private hasAnswered = false;

  static {
    for (const name of valueProperties) {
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
    sheet.replaceSync(styles);
    this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
    this.frame.allow = 'clipboard-write';
    this.frame.part.add('frame');
    // A frame that could not load fires `load` too, so only the lack of a message shows the failure.
    this.frame.addEventListener('load', () => setTimeout(() => this.failUnlessAnswered(), answerTimeout));
    // Values that were set before this script had run hide the accessors.
    for (const name of valueProperties.filter((each) => Object.hasOwn(this, each))) {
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
    const site = new URL(this.getAttribute('site')?.replace(/\/?$/, '/') ?? ownSite, location.href);
    const route = routeOfEmbed(this, this.given);
    return new URL(`embed.html${formatRoute(route)}`, /^https?:$/.test(site.protocol) ? site : ownSite);
  }

  private load(): void {
    this.nearness.disconnect();
    this.shown = this.url.href;
    this.frame.src = this.shown;
    this.frame.title = this.getAttribute('label') ?? `Live example: ${parseRoute(this.url.hash).id}`;
    this.dataset.status = 'loading';
    this.shadowRoot?.replaceChildren(this.frame);
  }

  private update(): void {
    if (!this.shown || this.shown === this.url.href) return;
    this.shown = this.url.href;
    // `replace` adds no step to the host's history, and a change after the `#` loads nothing anew.
    this.frame.contentWindow?.location.replace(this.shown);
  }

  private failUnlessAnswered(): void {
    if (this.hasAnswered) return;
    this.message.textContent = `This example could not be loaded from ${this.url.host}.`;
    this.shadowRoot?.append(this.message);
    this.frame.hidden = true;
    this.dataset.status = 'error';
    this.fire('tagbook-error', this.message.textContent);
  }

  private fire(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }

  private isFromFrame({ source, origin }: MessageEvent): boolean {
    if (!source || source !== this.frame.contentWindow) return false;
    // In a sandboxed page, every frame's origin is "null".
    return origin === this.url.origin || (origin === 'null' && window.origin === 'null');
  }

  private follow(message: EmbedMessage): void {
    if (message.type === 'size') {
      const least = Number(this.getAttribute('min-height') ?? minHeight);
      this.frame.style.height = `${clamp(message.height, least, maxHeight)}px`;
    } else if (message.type === 'event') {
      this.fire(message.name, message.detail);
    } else if (message.type === 'status') {
      this.dataset.status = message.status;
      if (message.status !== 'loading') this.fire(`tagbook-${message.status}`, message.error);
    }
  }

  private readonly onMessage = (event: MessageEvent): void => {
    if (!this.isFromFrame(event)) return;
    const message = embedMessageIn(event.data);
    if (!message) return;
    this.hasAnswered = true;
    this.frame.hidden = false;
    this.message.remove();
    this.follow(message);
  };
}

if (!customElements.get('tagbook-embed')) customElements.define('tagbook-embed', TagbookEmbed);
