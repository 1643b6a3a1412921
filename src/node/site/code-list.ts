import type { Bundle } from '../bundle/bundle.js';
import type { Generated } from '../generate/generated.js';

/** The contents of a site's `code.json`: where in the assets each component's code starts. `tagbook diff` reads it. */
export interface CodeList {
  formatVersion: 1;
  entry: string;
  components: { id: string; tag?: string; file: string }[];
}

export const codeListFile = 'code.json';

export function codeListOf({ components }: Generated, { entry, fileOf }: Bundle): CodeList {
  return {
    formatVersion: 1,
    entry,
    components: components.map(({ id, tag }) => ({ id, tag, file: fileOf.get(id) ?? '' })),
  };
}
