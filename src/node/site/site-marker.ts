import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalog } from '../../model/catalog.js';

export function isTagbookSite(folder: string): boolean {
  try {
    return (
      (JSON.parse(readFileSync(join(folder, 'catalog.json'), 'utf8')) as Catalog).generator === 'tagbook'
    );
  } catch {
    return false;
  }
}
