// The blocks that show a design system's colours, type and icons.
import { element, type TreeElement, type TreeNode } from '../../html/tree.js';
import { styleText } from '../jsx-attributes.js';
import { renderJsx } from '../render-jsx.js';
import { textProp, type Block } from './block.js';

const pangram = 'The quick brown fox jumps over the lazy dog.';

function box(name: string, ...children: TreeNode[]): TreeElement {
  return element('div', { class: `tagbook-${name}` }, ...children);
}

function swatch(name: string | undefined, color: string): TreeElement {
  const paint = element('div', { style: styleText({ background: color }) });
  const label = name ? [element('div', {}, name)] : [];
  return box('color', box('paint', paint), ...label, element('code', {}, color));
}

export const colorPaletteBlock: Block = ({ children }, page) => [
  box('palette', ...renderJsx(children, page)),
];

/** `colors` is a list of colours, or has them by name. */
export const colorItemBlock: Block = ({ title, subtitle, colors }, page) => {
  const swatches = Object.entries(Object(colors) as object).map(([name, color]) =>
    swatch(Array.isArray(colors) ? undefined : name, textProp(color) ?? ''),
  );
  const names = [element('strong', {}, ...renderJsx(title, page)), box('note', ...renderJsx(subtitle, page))];
  return [box('color-item', element('div', {}, ...names), box('colors', ...swatches))];
};

export const typesetBlock: Block = ({ fontFamily, fontSizes, fontWeight, sampleText }) => {
  const sizes: unknown[] = Array.isArray(fontSizes) ? fontSizes : [];
  const rows = sizes.map((fontSize) => {
    const style = styleText({ fontFamily, fontSize, fontWeight });
    const label = typeof fontSize === 'number' ? `${fontSize}px` : (textProp(fontSize) ?? '');
    return element('div', {}, box('note', label), element('div', { style }, textProp(sampleText) ?? pangram));
  });
  return rows.length ? [box('typeset', ...rows)] : [];
};

export const iconGalleryBlock: Block = ({ children }, page) => [box('icons', ...renderJsx(children, page))];

export const iconItemBlock: Block = ({ name, children }, page) => [
  box('icon', box('glyph', ...renderJsx(children, page)), element('div', {}, ...renderJsx(name, page))),
];
