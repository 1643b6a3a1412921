// The browser lets only a real pointer be captured, so this keeps the capture of the simulated one.

export const capture = {
  isPressed: false,
  /** What has asked for the pointer. It gets it before the next pointer event. */
  asked: undefined as Element | undefined,
};

const { setPointerCapture, releasePointerCapture, hasPointerCapture } = Element.prototype;

Object.assign(Element.prototype, {
  setPointerCapture(this: Element, id: number): void {
    if (capture.isPressed) capture.asked = this;
    else setPointerCapture.call(this, id);
  },
  releasePointerCapture(this: Element, id: number): void {
    if (!capture.isPressed) releasePointerCapture.call(this, id);
    else if (capture.asked === this) capture.asked = undefined;
  },
  hasPointerCapture(this: Element, id: number): boolean {
    return capture.isPressed ? capture.asked === this : hasPointerCapture.call(this, id);
  },
});
