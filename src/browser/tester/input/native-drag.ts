import { send } from './send.js';

/** One drag of an element that is `draggable`. */
export class NativeDrag {
  private readonly dataTransfer = new DataTransfer();
  private over: Element | undefined;
  private isAccepted = false;

  constructor(private readonly source: Element) {}

  private send(target: Element, type: string, init: MouseEventInit): Promise<boolean> {
    return send(target, new DragEvent(type, { ...init, dataTransfer: this.dataTransfer }));
  }

  /** Returns whether no listener has refused it. */
  start(init: MouseEventInit): Promise<boolean> {
    return this.send(this.source, 'dragstart', init);
  }

  async moveOver(target: Element, init: MouseEventInit): Promise<void> {
    await this.send(this.source, 'drag', init);
    if (target !== this.over) {
      await this.send(target, 'dragenter', init);
      if (this.over) await this.send(this.over, 'dragleave', init);
    }
    this.over = target;
    // An element accepts a drop by preventing this.
    this.isAccepted = !(await this.send(target, 'dragover', init));
  }

  async drop(init: MouseEventInit): Promise<void> {
    if (this.over) await this.send(this.over, this.isAccepted ? 'drop' : 'dragleave', init);
    await this.send(this.source, 'dragend', init);
  }
}
