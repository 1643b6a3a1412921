import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Catalog } from '../../../model/catalog.js';
import type { FromCanvas, StoryControls } from '../../../model/messages.js';
import { formatRoute, type Route } from '../../../model/route.js';
import { inlinedSite } from '../../ui/fetch-json.js';
import { icon, type IconName } from '../../ui/icons.js';
import { ancestorsOf, isFolder, type TreeNode } from '../../ui/tree.js';

/** The shell's way into sharing, reference images and boards. Each loads when it is first used. */
export class ReviewTools {
  private open: 'share' | 'pin' | undefined;
  private showsReference = false;
  private design: StoryControls['design'];

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addEventListener('canvas-message', (event) => {
      const message = (event as CustomEvent<FromCanvas>).detail;
      if (message.type === 'knobs' && JSON.stringify(message.design) !== JSON.stringify(this.design))
        this.set({ design: message.design });
    });
  }

  private set(state: object): void {
    Object.assign(this, state);
    this.host.requestUpdate();
  }

  private renderDialog(route: Route, node: TreeNode): unknown {
    const name = [...ancestorsOf(node), node]
      .filter((each) => !isFolder(each))
      .map((each) => each.name)
      .join(' / ');
    const close = (): void => this.set({ open: undefined });
    if (!this.open) return nothing;
    void (this.open === 'share' ? import('./share-dialog.js') : import('./pin-dialog.js'));
    return this.open === 'share'
      ? html`<tagbook-share .route=${route} .name=${name} @dismiss=${close}></tagbook-share>`
      : html`<tagbook-pin-dialog .route=${route} .name=${name} @dismiss=${close}></tagbook-pin-dialog>`;
  }

  renderButtons(route: Route, node: TreeNode): unknown {
    if (isFolder(node)) return nothing;
    const button = (label: string, name: IconName, state: object, isPressed?: boolean): TemplateResult =>
      html`<button
        class="button"
        aria-label=${label}
        aria-pressed=${isPressed ?? nothing}
        @click=${() => this.set(state)}
      >
        ${icon(name)}<span>${label}</span>
      </button>`;
    const link = route.view === 'story' && /^https?:\/\//i.test(this.design?.link ?? '') && this.design?.link;
    return [
      link
        ? html`<a class="button" href=${link} target="_blank" rel="noreferrer" aria-label="Design"
            >${icon('open')}<span>Design</span></a
          >`
        : nothing,
      route.view === 'story'
        ? [
            button('Reference', 'image', { showsReference: !this.showsReference }, this.showsReference),
            button('Pin', 'board', { open: 'pin' }),
          ]
        : nothing,
      inlinedSite ? nothing : button('Share', 'share', { open: 'share' }),
      this.renderDialog(route, node),
    ];
  }

  renderOverlay({ id }: Route): unknown {
    if (!this.showsReference) return nothing;
    void import('./reference-image.js');
    return html`<tagbook-reference
      slot="overlay"
      .storyId=${id}
      .image=${this.design?.image}
    ></tagbook-reference>`;
  }

  renderBoards(route: Route, catalog: Catalog): TemplateResult {
    void import('./boards-view.js');
    return html`<tagbook-boards .link=${formatRoute(route)} .catalog=${catalog}></tagbook-boards>`;
  }
}
