import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { SiteFile } from '../base/site-file.js';

interface Response {
  path: string;
  type: string;
  body: unknown;
  set(header: string, value: string): void;
}

export function sendFile(response: Response, file: SiteFile, isImmutable: boolean): void {
  response.set('Cache-Control', isImmutable ? 'max-age=31536000, immutable' : 'no-store');
  response.type = extname(response.path) || '.html';
  response.body =
    typeof file === 'string' ? file : 'copyOf' in file ? readFileSync(file.copyOf) : Buffer.from(file);
}
