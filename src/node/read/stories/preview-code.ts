import { readText } from '../../base/read-text.js';
import { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';

/** The text of preview.ts and of the files that it imports by a relative path. */
export function previewCode({ preview }: Project): string {
  const resolver = new Resolver('code');
  const files = new Set(preview ? [preview] : []);
  const texts: string[] = [];
  for (const file of files) {
    const code = readText(file);
    texts.push(code);
    for (const [, path = ''] of code.matchAll(/from\s*['"](\.[^'"]+)/g)) {
      const imported = resolver.resolve(path, file);
      if (imported && /\.[cm]?[jt]sx?$/.test(imported)) files.add(imported);
    }
  }
  return texts.join('\n');
}

/** Every `id: '…'`. The code is not run, so this may find too many. */
export function idsIn(code: string): string[] {
  return [...code.matchAll(/\bid:\s*['"`]([^'"`]+)/g)].map(([, id = '']) => id);
}
