import type { Primitive, ValueKind, ValueShape } from '../../../model/elements.js';

/** One member of a union type. */
export type Alternative = { literal: Primitive; label?: string } | 'null' | 'undefined' | ValueShape;

/** Where a union allows several kinds of value, the knob is for the first of these. */
const preferredKinds: ValueKind[] = [
  'string',
  'number',
  'boolean',
  'bigint',
  'date',
  'array',
  'object',
  'function',
];

/** `literals` has each literal's label, if it is an enum's member. `shapes` are the other members of the union. */
function combinedShape(literals: Map<Primitive, string | undefined>, shapes: ValueShape[]): ValueShape {
  const options = [...literals.keys()];
  const [widest] = preferredKinds.flatMap((kind) => shapes.find((shape) => shape.kind === kind) ?? []);
  if (!options.length) return { ...(widest ?? { kind: 'unknown' }) };

  const open = widest?.kind === 'string' || widest?.kind === 'number' ? widest.kind : undefined;
  if (options.every((option) => typeof option === 'boolean')) return { kind: open ?? 'boolean' };
  // `string | ''` says nothing more than `string`, nor `number | 0` more than `number`.
  const addsNothing = (option: Primitive): boolean =>
    option === '' || (open === 'number' && typeof option === 'number');
  if (open && options.every(addsNothing)) return { kind: open };

  const shape: ValueShape = { kind: 'enum', options };
  const labels = [...literals.values()];
  if (labels.every((label): label is string => !!label)) shape.optionLabels = labels;
  if (open) shape.open = open;
  return shape;
}

export function shapeOfUnion(alternatives: readonly Alternative[]): ValueShape {
  const literals = new Map<Primitive, string | undefined>();
  const shapes: ValueShape[] = [];
  for (const alternative of alternatives) {
    if (typeof alternative === 'string') continue;
    if ('literal' in alternative) literals.set(alternative.literal, alternative.label);
    else if (alternative.kind === 'boolean') literals.set(true, undefined).set(false, undefined);
    else shapes.push(alternative);
  }
  const shape = combinedShape(literals, shapes);
  if (alternatives.includes('null')) shape.nullable = true;
  if (alternatives.includes('undefined')) shape.optional = true;
  return shape;
}
