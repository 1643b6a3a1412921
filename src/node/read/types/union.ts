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

export function shapeOfUnion(alternatives: readonly Alternative[]): ValueShape {
  const literals = new Map<Primitive, string | undefined>();
  const shapes: ValueShape[] = [];
  for (const alternative of alternatives) {
    if (typeof alternative === 'string') continue;
    if ('literal' in alternative) literals.set(alternative.literal, alternative.label);
    else if (alternative.kind === 'boolean') literals.set(true, undefined).set(false, undefined);
    else shapes.push(alternative);
  }
  const emptiness = {
    ...(alternatives.includes('null') && { nullable: true }),
    ...(alternatives.includes('undefined') && { optional: true }),
  };
  const options = [...literals.keys()];
  const widest = preferredKinds.flatMap((kind) => shapes.find((shape) => shape.kind === kind) ?? [])[0];
  const open = widest?.kind === 'string' || widest?.kind === 'number' ? widest.kind : undefined;

  if (!options.length) return { ...(widest ?? { kind: 'unknown' }), ...emptiness };
  if (options.every((option) => typeof option === 'boolean'))
    return { kind: open ?? 'boolean', ...emptiness };
  // `string | ''` says nothing more than `string`.
  if (open && options.every((option) => option === '' || (open === 'number' && typeof option === 'number'))) {
    return { kind: open, ...emptiness };
  }
  const labels = [...literals.values()];
  return {
    kind: 'enum',
    options,
    ...(labels.every(Boolean) && { optionLabels: labels as string[] }),
    ...(open && { open }),
    ...emptiness,
  };
}
