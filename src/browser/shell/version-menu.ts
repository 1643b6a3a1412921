import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { fetchJson } from '../ui/fetch-json.js';
import { base } from '../ui/theme.js';
import { valueOf } from '../ui/value-of.js';

interface Version {
  name: string;
  /** The URL of its catalog's folder. */
  folder: string;
}

/** An entry is a folder's name, or `{ name, path }`. Paths are from the list, and stay on its host. */
function versionOf(entry: unknown, list: URL): Version[] {
  const { name, path = name } =
    typeof entry === 'string' ? { name: entry } : (Object(entry) as Record<string, unknown>);
  if (typeof name !== 'string' || typeof path !== 'string') return [];
  const folder = new URL(`${path.replace(/\/$/, '')}/`, list);
  return folder.origin === list.origin ? [{ name, folder: folder.href }] : [];
}

/** Opens what is showing in the catalog of another release. It shows nothing until it has a list. */
@customElement('tagbook-versions')
export class VersionMenu extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        display: block;
        min-width: 0;
        max-width: 88px;
      }
      select.field {
        padding: 0 2px;
        text-overflow: ellipsis;
      }
    `,
  ];

  @property() list = '';
  /** The route as a `#/…` link, which every release opens. */
  @property() link = '';
  @state() private versions: Version[] = [];

  protected override async firstUpdated(): Promise<void> {
    const list = new URL(this.list, document.baseURI);
    const entries = await fetchJson<unknown>(list.href).catch(() => []);
    this.versions = Array.isArray(entries) ? entries.flatMap((entry) => versionOf(entry, list)) : [];
  }

  override render(): unknown {
    if (!this.versions.length) return nothing;
    const own = new URL('.', document.baseURI).href;
    const isListed = this.versions.some(({ folder }) => folder === own);
    const all = isListed ? this.versions : [{ name: 'This version', folder: own }, ...this.versions];
    const open = (event: Event): void => location.assign(`${valueOf(event)}index.html${this.link}`);
    return html`<select class="field" aria-label="Version" @change=${open}>
      ${all.map(({ name, folder }) => html`<option value=${folder} .selected=${live(folder === own)}>${name}</option>`)}
    </select>`;
  }
}
