// Markup, and what is done to it. The browser's own input and the simulated one must leave the same traces.
const shadow = (inner, light = '', id = 'host', mode = '') =>
  `<div id="${id}"><template shadowrootmode="open" ${mode}>${inner}</template>${light}</div>`;
const box = 'style="width: 60px; height: 30px"';
const radios =
  '<input id="a" type="radio" name="r" checked><input id="b" type="radio" name="r" disabled><input id="c" type="radio" name="r">';
const options = '<option>Ant</option><option disabled>Bee</option><option>Cat</option><option>Dog</option>';

/** Each runs in the document and in a shadow root. */
const anywhere = {
  'a decimal': ['<input id="a" type="number">', 'click a', 'type -1.5', 'press ArrowUp', 'press Tab'],
  'a full field': ['<input id="a" maxlength="2">', 'click a', 'type abc'],
  'a short field': ['<input id="a" minlength="3">', 'click a', 'type ab'],
  'a fixed field': ['<input id="a" readonly value="x">', 'click a', 'type b', 'press Backspace'],
  'signs and other scripts': ['<input id="a">', 'click a', 'type A{[/ +?é你😀'],
  'the caret': [
    '<input id="a">',
    ...['click a', 'type abcd', 'press ArrowLeft', 'press Backspace', 'press Home', 'press Delete'],
    ...['press Shift+ArrowRight', 'type x', 'press End', 'type y', 'press ControlOrMeta+a', 'type z'],
  ],
  'keys by code': [
    '<input id="a">',
    'click a',
    'press KeyA',
    'press Shift+Digit1',
    'press Space',
    'press F2',
    'press +',
    'press Shift++',
  ],
  lines: ['<textarea id="a"></textarea>', 'click a', 'type a\nb', 'press ArrowUp', 'type c'],
  'rich text': ['<div id="a" contenteditable></div>', 'click a', 'type ab', 'press Backspace', 'type \nc'],
  'a refused key': [
    '<input id="a" onkeydown="event.key === \'b\' && event.preventDefault()">',
    'click a',
    'type abc',
  ],
  'refused text': ['<input id="a" onbeforeinput="event.preventDefault()">', 'click a', 'type a'],
  'a field that formats': [
    '<input id="a" oninput="this.value = this.value.toUpperCase()">',
    'click a',
    'type ab',
    'press Tab',
  ],
  'change on Tab': ['<input id="a"><input id="b" value="old">', 'click a', 'type x', 'press Tab', 'type y'],
  'change on a click': ['<input id="a"><input id="b">', 'click a', 'type x', 'click b', 'type y', 'click a'],
  'change on Enter': ['<input id="a"><input id="b">', 'click a', 'type x\n', 'press Tab', 'type y'],
  'the order of Tab': [
    '<button id="a">a</button><button hidden>-</button><p inert><button>-</button></p><a id="b" href="#">b</a><i id="c" tabindex="-1">c</i><button id="d">d</button>',
    ...['click a', 'press Tab', 'press Tab', 'press Shift+Tab', 'click c', 'press Tab'],
  ],
  'Tab from plain text': ['<input id="a"><p id="b">b</p><input id="c">', 'click a', 'click b', 'press Tab'],
  'a form': ['<form id="f"><input id="a"><button id="b">b</button></form>', 'click a', 'type x\n', 'click b'],
  'a form with no button': ['<form id="f"><input id="a"></form>', 'click a', 'press Enter'],
  'a form that Enter does not send': ['<form id="f"><input id="a"><input></form>', 'click a', 'press Enter'],
  'a button': [
    '<button id="a"><b id="b">b</b></button>',
    'click a',
    'press Enter',
    'press Space',
    'press Escape',
  ],
  'a disabled button': ['<button id="a" disabled><b>b</b></button>', 'click a'],
  'a label': ['<label id="a" for="b">Label</label><input id="b" type="checkbox">', 'click a', 'press Space'],
  'a summary': [
    '<details id="a"><summary id="b">b</summary>c</details>',
    'click b',
    'press Enter',
    'press Space',
  ],
  radios: [
    `${radios}<button id="d">d</button>`,
    'click a',
    'press ArrowDown',
    'press ArrowRight',
    'press Tab',
    'press Shift+Tab',
  ],
  'a slider': [
    '<input id="a" type="range" step="5">',
    'press Tab',
    'press ArrowRight',
    'press PageDown',
    'press End',
    'press Home',
    'click a',
    'drag a 500',
  ],
  'a select': [
    `<select id="a">${options}</select>`,
    'press Tab',
    'press ArrowDown',
    'press End',
    'press ArrowUp',
    'type a',
  ],
  'a dialog': [
    '<button id="a" onclick="this.nextSibling.showModal()">a</button><dialog id="d"><input id="b"><button id="c">c</button></dialog>',
    ...['click a', 'press Tab', 'press Escape'],
  ],
  'a popover': [
    '<button id="a" popovertarget="p">a</button><div id="p" popover><b id="c">c</b></div><p id="b">b</p>',
    ...['click a', 'click c', 'press Escape', 'click a', 'click b', 'click a', 'click a'],
  ],
  'a refused press': [
    '<input id="a"><button id="b" onmousedown="event.preventDefault()">b</button>',
    'click a',
    'click b',
  ],
  hovering: [`<div id="a"><p id="b" ${box}></p></div><p id="c" ${box}></p>`, 'hover b', 'hover c'],
  'a drag': [`<p id="a" ${box}></p><p id="b" ${box}></p>`, 'drag a b'],
  'drag and drop': [
    `<p id="a" ${box} draggable="true" ondragstart="event.dataTransfer.setData('text', 'x')"></p><input id="b" ondragover="event.preventDefault()" ondrop="event.preventDefault(); this.value = event.dataTransfer.getData('text')">`,
    'drag a b',
  ],
  'a date': ['<input id="a" type="date">', 'press Tab', 'type 01152025'],
  'a time': ['<input id="a" type="time">', 'press Tab', 'type 0230P'],
  'a prevented pointer': [
    '<input id="a"><button id="b" onpointerdown="event.preventDefault()">b</button>',
    'click a',
    'click b',
  ],
  'a captured drag': [
    `<p id="a" ${box} onpointerdown="this.setPointerCapture(event.pointerId)"></p><p id="b" ${box}></p>`,
    'drag a b',
  ],
};

const acrossRoots = {
  'slotted text in a button': [
    shadow('<button id="a"><slot></slot></button>', '<b id="b">b</b>'),
    'click b',
    'press Enter',
  ],
  'bare slotted text in a button': [shadow('<button id="a"><slot></slot></button>', 'Text'), 'click a'],
  'a host that takes the focus': [
    shadow('<p id="a">a</p>').replace('<div', '<div tabindex="0"'),
    'click a',
    'press x',
  ],
  'a host that hands the focus on': [
    shadow('<p id="a">a</p><input id="b">', '', 'host', 'shadowrootdelegatesfocus'),
    'click a',
    'type x',
  ],
  'Tab through roots and slots': [
    `<input id="a">${shadow(`<input id="b"><slot></slot>${shadow('<input id="d">', '', 'inner')}`, '<input id="c">')}<input id="e">`,
    ...['click a', 'press Tab', 'press Tab', 'press Tab', 'press Tab', 'press Shift+Tab'],
  ],
};

const entries = Object.entries(anywhere);
export const inputCases = [
  ...entries.map(([name, [html, ...steps]]) => ({ name, html, steps })),
  ...entries.map(([name, [html, ...steps]]) => ({
    name: `${name}, in a shadow root`,
    html: shadow(html),
    steps,
  })),
  ...Object.entries(acrossRoots).map(([name, [html, ...steps]]) => ({ name, html, steps })),
];
