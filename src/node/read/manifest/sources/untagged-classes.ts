import { isValidTag } from '../../../../model/ids.js';
import type { Diagnostic } from '../../../base/diagnostics.js';
import { placeOf } from '../../../base/place-of.js';
import { readText } from '../../../base/read-text.js';
import { jsdocTag, parseSource, ts } from '../../types/typescript.js';
import { objectOf, objectsOf, type Loose } from '../manifest.js';
import type { SourceClass } from './link-tags.js';

function isElement(raw: Loose, byName: Map<unknown, Loose>): boolean {
  const lineage = new Set([raw]);
  for (const each of lineage) {
    const base = objectOf(each.superclass);
    const own = base.package ? undefined : byName.get(base.name);
    if (own) lineage.add(own);
    // A base from elsewhere is taken for an element if its name says so, or if the class has attributes.
    else if (base.name) return /Element/.test(String(base.name)) || objectsOf(raw.attributes).length > 0;
  }
  return false;
}

/** Not a class inside a mixin, one that is only declared, or one that says it is a base. */
function isConcrete({ file, raw }: SourceClass): boolean {
  const node = parseSource(file, readText(file))
    .statements.filter(ts.isClassDeclaration)
    .find(({ name }) => name?.text === raw.name);
  const notConcrete = ts.ModifierFlags.Abstract | ts.ModifierFlags.Ambient;
  return !!node && !(ts.getCombinedModifierFlags(node) & notConcrete) && !jsdocTag(node, 'abstract');
}

/** A warning for each element class of the project's that has no tag, and that no other class extends. */
export function untaggedClasses(classes: SourceClass[]): Diagnostic[] {
  const byName = new Map(classes.map(({ raw }) => [raw.name, raw]));
  const bases = new Set(classes.map(({ raw }) => objectOf(raw.superclass).name));
  const isLeftOut = (each: SourceClass): boolean => {
    if (isValidTag(each.raw.tagName)) return false;
    if (each.hasComputedTag) return true;
    return !bases.has(each.raw.name) && isElement(each.raw, byName) && isConcrete(each);
  };
  return classes.filter(isLeftOut).map(({ file, raw, hasComputedTag }) => ({
    code: 'no-tag',
    ...placeOf(file, `class ${String(raw.name)}`),
    tag: String(raw.name),
    message: `${String(raw.name)} is left out: ${hasComputedTag ? 'its tag is not known until the code runs' : 'no tag was found for it'}.`,
    remedy: 'Give it a `@tag my-name` JSDoc comment, or `@abstract` if it is only a base class.',
  }));
}
