import type { ArgModel } from './elements.js';

export type RankedArg = Pick<ArgModel, 'name' | 'attribute' | 'description' | 'deprecated'> & {
  /** The story gives it a value or a knob. */
  isDeclared?: boolean;
  /** Every element has a property of this name. */
  isGlobal?: boolean;
};

/** So many rows are in view at once, and an element with no more keeps its author's order. */
const inView = 12;
/** What a designer tries first, whatever the element. */
const leading = [
  /^(label|text|heading|headline)$/,
  /^(placeholder|value)$/,
  /^(variant|kind|appearance|design|type|size|colou?r|tone|icon)$/,
  /^(checked|selected|active|open|opened|expanded)$/,
  /^(disabled|read[oO]nly|required|invalid|error|loading)$/,
];
/** What is for forms, assistive technology or server rendering, and changes nothing that can be seen. */
const unseen =
  /^(aria|accessib|form|has)[A-Z]|^(accessib|auto(c|f)|(form|name|rel|target|download|tab[iI]ndex)$)/;
const saysInternal =
  /^\W*(internal|private)\b(?! (link|state of|value))|\b(internal (use|purposes)|(used|use|set) internally)\b/i;

/** Where most members are described, one that is not was not meant for the element's users. */
function isMinor(arg: RankedArg, describesMost: boolean): boolean {
  if (arg.isDeclared) return false;
  // A name in capitals is a constant.
  if (/^[A-Z][A-Z\d]*_/.test(arg.name)) return true;
  if (arg.description) return !!arg.deprecated || saysInternal.test(arg.description);
  return !!arg.deprecated || (describesMost && (!arg.attribute || !!arg.isGlobal));
}

function rankOf({ name, attribute, description, isDeclared }: RankedArg): number {
  const place = leading.findIndex((pattern) => pattern.test(name));
  if (place >= 0) return place;
  if (isDeclared) return leading.length;
  if (unseen.test(name)) return leading.length + 3;
  return leading.length + (attribute && description ? 1 : 2);
}

/** An element's args in the order of the panel, and those of them that are folded away. */
export function rankArgs<T extends RankedArg>(args: readonly T[]): { main: T[]; minor: T[] } {
  const own = args.filter(({ isGlobal, description }) => description || !isGlobal);
  const described = own.filter(({ description }) => description).length;
  // State is never described, and an element may have more of that than of attributes.
  const attributes = own.filter(({ attribute }) => attribute);
  const describesAttributes = attributes.length > 1 && attributes.every(({ description }) => description);
  const describesMost = describesAttributes || described > own.length / 2;
  const minor = args.filter((arg) => isMinor(arg, describesMost));
  const main = args.filter((arg) => !minor.includes(arg));
  if (!main.length) return { main: minor, minor: [] };
  return { main: main.length > inView ? main.sort((a, b) => rankOf(a) - rankOf(b)) : main, minor };
}
