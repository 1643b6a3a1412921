import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFile } from '../../src/node/base/paths.js';

/** What one side showed for one story. */
export interface Shot {
  /** Absent if the page hung or crashed. */
  picture?: Buffer;
  /** The picture was still changing when it was taken. */
  isMoving?: boolean;
  error?: string;
  consoleErrors: string[];
}

/** One side's shots, kept between runs as ID.png and ID.json. */
export class ShotFolder {
  constructor(private readonly folder: string) {
    mkdirSync(folder, { recursive: true });
  }

  /** Empties the folder if any of these files has changed since it was filled. */
  dependOn(files: string[]): void {
    const hash = createHash('sha256');
    for (const file of files) hash.update(readFileSync(file));
    const stamp = hash.digest('hex');
    const stampFile = join(this.folder, '.stamp');
    if (isFile(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
    rmSync(this.folder, { recursive: true });
    mkdirSync(this.folder);
    writeFileSync(stampFile, stamp);
  }

  read(id: string): Shot | undefined {
    if (!isFile(this.file(id, 'json'))) return undefined;
    const png = this.file(id, 'png');
    const picture = isFile(png) ? readFileSync(png) : undefined;
    return { ...JSON.parse(readFileSync(this.file(id, 'json'), 'utf8')), picture };
  }

  write(id: string, { picture, ...facts }: Shot): void {
    if (picture) writeFileSync(this.file(id, 'png'), picture);
    else rmSync(this.file(id, 'png'), { force: true });
    writeFileSync(this.file(id, 'json'), JSON.stringify(facts));
  }

  private file(id: string, extension: string): string {
    return join(this.folder, `${encodeURIComponent(id)}.${extension}`);
  }
}
