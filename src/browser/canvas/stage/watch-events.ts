/** The element in the document itself that a node is, or is inside the shadow roots of. */
function outermostHost(node: Node): Node {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? outermostHost(root.host) : node;
}

/**
 * Calls back for each declared event, for any that script dispatches on an element of the story, and for a composed
 * one that comes out of an element's shadow root. An element may have left the stage for `body`.
 */
export function watchEvents(
  stage: HTMLElement,
  onEvent: (event: Event) => void,
): (declared: string[]) => void {
  const { body } = document;
  let declaredTypes: string[] = [];
  const isInStory = (target: unknown): target is Element =>
    target instanceof Element && body.contains(target) && !target.contains(stage);
  const onDeclared = (event: Event): void => {
    if (declaredTypes.includes(event.type) && isInStory(event.target)) onEvent(event);
  };

  // There is no listener for "any event", so this listens for each as it is dispatched.
  const { dispatchEvent } = EventTarget.prototype;
  EventTarget.prototype.dispatchEvent = function (this: EventTarget | undefined, event: Event) {
    const host = this instanceof Element && outermostHost(this);
    const isFromInside = host !== this;
    // Steps that play make up pointer and key events by the dozen.
    const isMadeUp =
      event instanceof UIEvent && (isFromInside || stage.querySelector(':scope > [data-playing]'));
    if (!isInStory(host) || isMadeUp || declaredTypes.includes(event.type))
      return dispatchEvent.call(this ?? window, event);
    const listener = (heard: Event): unknown => heard === event && onEvent(event);
    // The capture phase has events that do not bubble. One from inside counts only if it gets as far as the host.
    const target = isFromInside ? host : body;
    target.addEventListener(event.type, listener, !isFromInside);
    try {
      return dispatchEvent.call(this, event);
    } finally {
      target.removeEventListener(event.type, listener, !isFromInside);
    }
  };

  return (declared) => {
    declaredTypes = declared;
    for (const type of declared) body.addEventListener(type, onDeclared, true);
  };
}
