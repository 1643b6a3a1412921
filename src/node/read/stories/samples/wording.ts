// The text and pictures of generated stories.
import { native, type SampleNode } from './sample-node.js';

export const sentences = {
  body: 'Your plan renews on the first of each month. You can change it at any time.',
  message: 'Your changes have been saved.',
  support: 'Updated two days ago',
  tip: 'More about this',
  placeholder: 'Type here',
};

export const person = { name: 'Ada Lovelace', initials: 'AL' };

export const tableText = {
  head: ['Name', 'Role', 'City'],
  rows: [
    ['Ada', 'Engineer', 'London'],
    ['Grace', 'Designer', 'New York'],
    ['Alan', 'Analyst', 'Manchester'],
  ],
};

const itemTexts: [RegExp, string[]][] = [
  [/breadcrumb/, ['Home', 'Products', 'Laptops']],
  [/step|wizard|progress/, ['Account', 'Shipping', 'Payment']],
  [/tree/, ['Documents', 'Pictures', 'Music']],
  [/tab(?!le)|nav|switcher|header|\btoc\b/, ['Overview', 'Activity', 'Settings']],
  [/radio/, ['Small', 'Medium', 'Large']],
  [/shortcut/, ['Ctrl', 'Shift', 'K']],
  [/form/, ['Name', 'Email', 'City']],
  [/file|upload/, ['Report.pdf', 'Notes.txt', 'Photo.jpg']],
  [/segment|toggle|button-(group|set)/, ['Day', 'Week', 'Month']],
  [/menu|dropdown|action|toolbar/, ['Edit', 'Duplicate', 'Archive']],
  [/accordion|expansion/, ['Shipping', 'Returns', 'Warranty']],
  [/carousel|slide/, ['First', 'Second', 'Third']],
  [/avatar/, ['Ada Lovelace', 'Grace Hopper', 'Alan Turing']],
];

/** Three captions for the items of an element with this name. */
export function itemTextsFor(name: string): string[] {
  return itemTexts.find(([pattern]) => pattern.test(name))?.[1] ?? ['Apple', 'Banana', 'Cherry'];
}

export const colors = ['#2563eb', '#16a34a', '#dc2626'];

const skies = ['bfdbfe', 'fde68a', 'ddd6fe'];

/** A small landscape, in one of three colours. It is in the URL, since the site asks no other host for anything. */
export function pictureUrl(variant = 0): string {
  const shapes = [
    `<rect width='320' height='180' fill='%23${skies[variant % skies.length]}'/>`,
    "<circle cx='240' cy='50' r='20' fill='%23fff'/>",
    "<path d='M0 180l100-100 70 70 50-40 100 70z' fill='%2364748b'/>",
  ];
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' width='320' height='180'>${shapes.join('')}</svg>`;
  return `data:image/svg+xml,${svg.replace(/[<> ']/g, (char) => `%${char.charCodeAt(0).toString(16)}`)}`;
}

export function picture(variant = 0): SampleNode {
  return native('img', { src: pictureUrl(variant), alt: 'Hills' });
}

/** For a library that has no icons of its own. */
export function plusIcon(): SampleNode {
  const size = { width: '20', height: '20', viewBox: '0 0 20 20', fill: 'currentColor' };
  return native('svg', size, native('path', { d: 'M9 3h2v6h6v2h-6v6H9v-6H3V9h6z' }));
}

/** A stand-in for content, in an element that only arranges things. */
export function tile(text: string): SampleNode {
  return native('div', { style: 'padding: 24px; background: #8882; border: 1px solid #8884' }, text);
}
