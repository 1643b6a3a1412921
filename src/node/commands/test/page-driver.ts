import type { CDPSession, Page } from 'playwright-core';
import type { Box, InputAction } from '../../../model/scenarios.js';
import { isLoopbackHost } from '../../host/addresses.js';

/** Does to one page of the browser what its scenarios cannot do from inside. */
export class PageDriver {
  private hasMovedPointer = false;
  private isPressed = false;
  private readonly failedStylesheets = new Set<string>();

  /** Only Chromium has a `debug` session. */
  constructor(
    readonly page: Page,
    private readonly debug: CDPSession | undefined,
  ) {
    // A page cannot tell this of another host's stylesheet, which is how most web fonts come.
    page.on('requestfailed', (request) => {
      const { host, href, pathname } = new URL(request.url());
      if (request.resourceType() === 'stylesheet')
        this.failedStylesheets.add(isLoopbackHost(host) ? pathname : href);
    });
  }

  /** Of the time since the last call. */
  takeWarnings(): string[] {
    const warnings = [...this.failedStylesheets].map((url) => `The stylesheet ${url} did not load.`);
    this.failedStylesheets.clear();
    return warnings;
  }

  /** The listener may be called twice: when the page crashes, and when it closes. */
  onLost(listener: () => void): void {
    this.page.on('crash', listener);
    this.page.on('close', listener);
  }

  async input(action: InputAction): Promise<void> {
    const { mouse, keyboard } = this.page;
    if (action.type === 'type') return keyboard.type(action.text);
    if (action.type === 'press') return keyboard.press(action.key);
    this.hasMovedPointer = true;
    if (action.type === 'click') return mouse.click(action.x, action.y);
    await mouse.move(action.x, action.y);
    if (action.type === 'move') return;
    this.isPressed = action.type === 'down';
    await mouse[action.type]();
  }

  /** Gives the page the canvas's size, so that a picture does not depend on the scenarios before it. */
  async fit({ width, height }: Pick<Box, 'width' | 'height'>): Promise<void> {
    const size = this.page.viewportSize();
    if (size?.width !== width || size.height !== height) await this.page.setViewportSize({ width, height });
  }

  async capture(): Promise<Buffer> {
    // Playwright's own way runs scripts in every frame first, and resizes the view for its clip.
    const shot = await this.debug?.send('Page.captureScreenshot');
    return shot ? Buffer.from(shot.data, 'base64') : this.page.screenshot();
  }

  /** The next scenario must not find the pointer resting on it. */
  async releasePointer(): Promise<void> {
    if (this.hasMovedPointer) await this.page.mouse.move(-1, -1);
    if (this.isPressed) await this.page.mouse.up();
    this.hasMovedPointer = false;
    this.isPressed = false;
  }

  /** The page clears the rest of its storage, but cannot see the cookies of other paths. */
  async clearCookies(): Promise<void> {
    await this.page.context().clearCookies();
  }

  /** A loop that never ends holds the whole page, so only the browser's debugger can stop it. */
  async abandon(message: string): Promise<void> {
    await this.debug?.send('Runtime.terminateExecution');
    await this.page.evaluate((text) => Reflect.get(window, 'abandon')(text) as void, message);
  }
}
