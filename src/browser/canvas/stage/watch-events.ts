/**
 * Calls back for each declared event, and for any that script dispatches inside `root`.
 * Listening in the capture phase catches events that do not bubble.
 */
export function watchEvents(
  root: HTMLElement,
  onEvent: (event: Event) => void,
): (declared: string[]) => void {
  const dispatched = new WeakSet<Event>();
  let declaredTypes: string[] = [];
  const listener = (event: Event): void => {
    if (dispatched.has(event) || declaredTypes.includes(event.type)) onEvent(event);
  };

  // There is no listener for "any event", so this learns each type as it is about to be dispatched.
  const { dispatchEvent } = EventTarget.prototype;
  EventTarget.prototype.dispatchEvent = function (this: EventTarget | undefined, event: Event) {
    // A story that plays steps makes up pointer and key events by the dozen.
    const isMadeUp = event instanceof UIEvent && root.firstElementChild?.hasAttribute('data-playing');
    if (this instanceof Element && root.contains(this) && event instanceof Event && !isMadeUp) {
      dispatched.add(event);
      root.addEventListener(event.type, listener, true);
    }
    return dispatchEvent.call(this ?? window, event);
  };

  return (declared) => {
    declaredTypes = declared;
    for (const type of declared) root.addEventListener(type, listener, true);
  };
}
