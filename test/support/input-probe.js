// Runs in the page: shows a case of input-cases.ts, and notes what happens to each element that has an id.
const eventTypes = `keydown keypress keyup beforeinput input change focus blur submit cancel click
  pointerdown pointerup mousedown mouseup pointerenter pointerleave mouseenter mouseleave
  gotpointercapture lostpointercapture`.split(/\s+/);
const eventKeys = ['key', 'code', 'keyCode', 'shiftKey', 'ctrlKey', 'inputType', 'data', 'buttons'];

const deepElements = (root) =>
  [...root.querySelectorAll('*')].flatMap((each) => [
    each,
    ...(each.shadowRoot ? deepElements(each.shadowRoot) : []),
  ]);
const named = () => deepElements(document.body).filter(({ id }) => id);

let events = [];

function stateOf(element) {
  const states = [':focus', ':checked', '[open]', ':popover-open', ':invalid'].filter((each) =>
    element.matches(each),
  );
  return [element.id, element.isContentEditable ? element.innerHTML : element.value, ...states].join(' ');
}

window.probe = {
  show(html) {
    // The button keeps the last Tab inside the page.
    document.body.setHTMLUnsafe(`${html}<button id="last">last</button>`);
    for (const element of named())
      for (const type of eventTypes)
        element.addEventListener(type, (event) => {
          if (type === 'submit') event.preventDefault();
          const details = eventKeys.filter((key) => event[key]).map((key) => `${key}=${event[key]}`);
          events.push([element.id, type, ...details].join(' '));
        });
  },
  centreOf(id) {
    const { x, y, width, height } = named()
      .find((each) => each.id === id)
      .getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  },
  /** What has happened since the last call, and how things stand. */
  take() {
    const taken = { events, states: named().map(stateOf) };
    events = [];
    return taken;
  },
};
