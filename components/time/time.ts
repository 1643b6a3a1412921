import { styles } from './time.styles.js';

/** The ways in which a moment can be written. */
export const TIME_FORMATS = ['date', 'time', 'datetime', 'full'] as const;

const OPTIONS: Record<(typeof TIME_FORMATS)[number], Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'medium' },
  time: { timeStyle: 'short' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
  full: { dateStyle: 'full', timeStyle: 'short' },
};

/**
 * A date or a time of day, written the way its reader expects. It uses no library: it is a plain
 * `HTMLElement` around `Intl.DateTimeFormat`.
 *
 * @summary Writes a date in the reader's language.
 *
 * @slot - What shows while there is no valid date. A dash by default.
 *
 * @csspart time - The native `<time>` element.
 */
export class DemoTime extends HTMLElement {
  /** @internal */
  static get observedAttributes(): string[] {
    return ['date', 'format', 'locale', 'time-zone'];
  }

  readonly #time = document.createElement('time');
  readonly #fallback = document.createElement('slot');
  #date: Date | null = null;

  constructor() {
    super();
    this.#time.part.add('time');
    this.#fallback.append('–');
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets.push(styles);
    root.append(this.#time, this.#fallback);
  }

  /**
   * The moment to show. The attribute takes an ISO 8601 string, and reads a bare date as midnight UTC.
   * @attr date
   */
  get date(): Date | null {
    return this.#date;
  }

  set date(value: Date | null) {
    this.#date = value === null ? null : new Date(value);
    this.#render();
  }

  /**
   * Which parts of the moment are written, and how fully.
   * @attr format
   * @default 'date'
   */
  get format(): (typeof TIME_FORMATS)[number] {
    return TIME_FORMATS.find((format) => format === this.getAttribute('format')) ?? 'date';
  }

  set format(value: (typeof TIME_FORMATS)[number]) {
    this.#reflect('format', value);
  }

  /**
   * A language tag such as `de-CH`. If it is empty or malformed, the browser's language is used.
   * @attr locale
   * @default ''
   */
  get locale(): string {
    return this.getAttribute('locale') ?? '';
  }

  set locale(value: string) {
    this.#reflect('locale', value);
  }

  /**
   * A time zone such as `Asia/Tokyo`. If it is empty or unknown, the reader's own is used.
   * @attr time-zone
   * @default ''
   */
  get timeZone(): string {
    return this.getAttribute('time-zone') ?? '';
  }

  set timeZone(value: string) {
    this.#reflect('time-zone', value);
  }

  /** @internal */
  connectedCallback(): void {
    // A property set before the element was defined would hide its accessor for good.
    for (const name of ['date', 'format', 'locale', 'timeZone'] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#render();
  }

  /** @internal */
  attributeChangedCallback(name: string, _previous: string | null, value: string | null): void {
    if (name === 'date') this.#date = value === null ? null : new Date(value);
    this.#render();
  }

  #reflect(name: string, value: string): void {
    if (value) this.setAttribute(name, value);
    else this.removeAttribute(name);
  }

  #render(): void {
    const date = this.#date && !Number.isNaN(this.#date.getTime()) ? this.#date : null;
    this.#time.hidden = date === null;
    this.#fallback.hidden = date !== null;
    this.#time.dateTime = date?.toISOString() ?? '';
    this.#time.textContent = date && this.#createFormatter().format(date);
  }

  #createFormatter(): Intl.DateTimeFormat {
    const locale = intlAccepts(this.locale, {}) ? this.locale : undefined;
    const timeZone = intlAccepts(undefined, { timeZone: this.timeZone }) ? this.timeZone : undefined;
    return new Intl.DateTimeFormat(locale, { ...OPTIONS[this.format], timeZone });
  }
}

function intlAccepts(locale: string | undefined, options: Intl.DateTimeFormatOptions): boolean {
  try {
    new Intl.DateTimeFormat(locale, options);
    return true;
  } catch {
    return false;
  }
}

customElements.define('demo-time', DemoTime);

declare global {
  interface HTMLElementTagNameMap {
    'demo-time': DemoTime;
  }
}
