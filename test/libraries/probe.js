// Runs in canvas.html. It stands in for the shell, and then asks the element itself, using none of Tagbook's code.
export async function probe({ storyId, tag, watchFor }) {
  const seen = { knobs: [], changes: {} };
  const { status, error } = await new Promise((resolve) => {
    addEventListener('message', ({ data: { tagbook: message } }) => {
      if (message?.type === 'knobs') seen.knobs = message.knobs.filter(({ group }) => group === 'arg');
      if (message?.type === 'params') Object.assign(seen.changes, message.changes);
      if (message?.type === 'event' && message.event.isError) seen.logged ??= message.event.detail;
      if (message?.type === 'status' && message.status !== 'loading') resolve(message);
    });
    setTimeout(resolve, 60_000, { status: 'loading' });
    postMessage({ tagbook: { type: 'show', storyId, params: {}, revision: 1 } }, '*');
  });
  await new Promise((resolve) => setTimeout(resolve, watchFor));

  const elementClass = customElements.get(tag);
  const element = document.querySelector(tag);
  const isUtility = /is a utility/.test(document.querySelector('#tagbook-messages').shadowRoot.textContent);
  const isDefined = !!elementClass;
  const result = { tag, isDefined, isUtility, status, error, ...seen, observed: [], members: {} };
  if (!element || !elementClass) return result;

  const frameworkKind = (name) => {
    const options =
      elementClass.elementProperties?.get(name) ?? elementClass.getMetadata?.().getProperties()[name];
    // With a converter of its own, a property's `type` is only a hint to that converter.
    return options?.converter ? undefined : options?.type?.name?.toLowerCase();
  };
  const liveKind = (name) => {
    try {
      const value = element[name];
      return value === null || value === undefined || value === '' ? undefined : typeof value;
    } catch {
      return undefined;
    }
  };
  for (let owner = element; owner !== HTMLElement.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const { attribute } = elementClass.elementProperties?.get(name) ?? {};
      result.members[name] ??= {
        isGetterOnly: !!get && !set,
        attribute: typeof attribute === 'string' ? attribute : undefined,
        live: liveKind(name),
        framework: frameworkKind(name),
      };
    }
  }
  return { ...result, observed: [...(elementClass.observedAttributes ?? [])] };
}
