import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Catalog } from '../../../model/catalog.js';
import type { FromCanvas, StoryControls } from '../../../model/messages.js';
import { formatRoute, type Route } from '../../../model/route.js';
import { inlinedSite } from '../../ui/fetch-json.js';
import { icon, type IconName } from '../../ui/icons.js';
import { ancestorsOf, isFolder, type TreeNode } from '../../../model/tree.js';

interface State {
  dialog?: 'share' | 'pin';
  showsReference?: boolean;
  design?: StoryControls['design'];
}

/** The shell's way into sharing, reference images and boards. Each loads when it is first used. */
export class ReviewTools {
  private readonly state: State = {};
  private addons: StoryControls['addons'] = [];

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addEventListener('canvas-message', (event) => {
      const message = (event as CustomEvent<FromCanvas>).detail;
      if (message.type !== 'knobs') return;
      this.addons = message.addons;
      if (this.state.dialog || JSON.stringify(message.design) !== JSON.stringify(this.state.design))
        this.set({ design: message.design });
    });
  }

  private set(changes: State): void {
    Object.assign(this.state, changes);
    this.host.requestUpdate();
  }

  private renderDialog(route: Route, node: TreeNode): unknown {
    if (!this.state.dialog) return nothing;
    const name = [...ancestorsOf(node), node]
      .filter((each) => !isFolder(each))
      .map((each) => each.name)
      .join(' / ');
    const close = (): void => this.set({ dialog: undefined });
    if (this.state.dialog === 'share') {
      void import('./share-dialog.js');
      return html`<tagbook-share
        .route=${route}
        .addons=${this.addons}
        .name=${name}
        @dismiss=${close}
      ></tagbook-share>`;
    }
    void import('./pin-dialog.js');
    return html`<tagbook-pin-dialog
      .route=${route}
      .addons=${this.addons}
      .name=${name}
      @dismiss=${close}
    ></tagbook-pin-dialog>`;
  }

  private renderButton(label: string, name: IconName, changes: State, isPressed?: boolean): TemplateResult {
    return html`<button
      class="button"
      aria-label=${label}
      aria-pressed=${isPressed ?? nothing}
      @click=${() => this.set(changes)}
    >
      ${icon(name)}<span>${label}</span>
    </button>`;
  }

  private renderDesignLink(): unknown {
    const link = this.state.design?.link;
    if (!link || !/^https?:\/\//i.test(link)) return nothing;
    return html`<a class="button" href=${link} target="_blank" rel="noreferrer" aria-label="Design"
      >${icon('open')}<span>Design</span></a
    >`;
  }

  private renderStoryButtons(): unknown {
    const { showsReference = false } = this.state;
    return [
      this.renderDesignLink(),
      this.renderButton('Reference', 'image', { showsReference: !showsReference }, showsReference),
      this.renderButton('Pin', 'board', { dialog: 'pin' }),
    ];
  }

  renderButtons(route: Route, node: TreeNode): unknown {
    if (isFolder(node)) return nothing;
    return [
      route.view === 'story' ? this.renderStoryButtons() : nothing,
      inlinedSite ? nothing : this.renderButton('Share', 'share', { dialog: 'share' }),
      this.renderDialog(route, node),
    ];
  }

  renderOverlay({ id }: Route): unknown {
    if (!this.state.showsReference) return nothing;
    void import('./reference-image.js');
    return html`<tagbook-reference
      slot="overlay"
      .storyId=${id}
      .image=${this.state.design?.image}
    ></tagbook-reference>`;
  }

  renderBoards(route: Route, catalog: Catalog): TemplateResult {
    void import('./boards-view.js');
    return html`<tagbook-boards .link=${formatRoute(route)} .catalog=${catalog}></tagbook-boards>`;
  }
}
