import { literal } from '../../base/escape.js';
import type { Generated } from '../../generate/generated.js';
import { registryCode } from '../../generate/registry-generator.js';

/** A registry that loads some of the components, and names the others, which a canvas can then ask for. */
export function devRegistry(generated: Generated, isIncluded: (id: string) => boolean): string {
  const included = generated.components.filter(({ id }) => isIncluded(id));
  const others = generated.components.map(({ id }) => id).filter((id) => !isIncluded(id));
  return `${registryCode(generated, included)}\nexport const others = ${literal(others)};\n`;
}
