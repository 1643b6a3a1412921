import { dirname, join, resolve } from 'node:path';
import {
  createFilesMatcher,
  createPathsMatcher,
  getTsconfig,
  parseTsconfig,
  type TsConfigJson,
  type TsConfigResult,
} from 'get-tsconfig';
import { messageOf, UserError } from './diagnostics.js';
import { isFile, isFolder } from './paths.js';

export interface Tsconfig {
  file: string;
  compilerOptions: TsConfigJson.CompilerOptions;
  /** The files that `paths` and `baseUrl` would have a specifier mean, without their extensions. */
  pathsOf(specifier: string): string[];
}

interface Candidate extends Tsconfig {
  includes(file: string): boolean;
}

function toCandidate(result: TsConfigResult): Candidate {
  const paths = createPathsMatcher(result);
  const matches = createFilesMatcher(result);
  return {
    file: result.path,
    compilerOptions: result.config.compilerOptions ?? {},
    pathsOf: (specifier) => paths?.(specifier) ?? [],
    // Any kind of file counts as included where a TypeScript file in its place would be.
    includes: (file) => !!(matches(file) ?? matches(file.replace(/\.\w+$/, '.ts'))),
  };
}

/** Finds the tsconfig that applies to a file. It caches: make one per run. */
export class Tsconfigs {
  private readonly readCache = new Map<string, string>();
  private readonly byFolder = new Map<string, Candidate[]>();
  private readonly byFile = new Map<string, Candidate[]>();

  /** As for `tsc -b`: the nearest one, or else the first of its references that includes the file. */
  of(file: string): Tsconfig | undefined {
    try {
      const candidates = this.candidatesIn(dirname(file));
      const including = candidates.length > 1 ? candidates.find((each) => each.includes(file)) : undefined;
      return including ?? candidates[0];
    } catch (error) {
      throw new UserError({
        code: 'invalid-tsconfig',
        file,
        message: `Its tsconfig cannot be read: ${messageOf(error)}`,
        remedy: 'Mend tsconfig.json, or install the package that it extends.',
      });
    }
  }

  /** For a caller that can do without: compiling the file reports a tsconfig that cannot be read. */
  ifReadable(file: string): Tsconfig | undefined {
    try {
      return this.of(file);
    } catch {
      return undefined;
    }
  }

  private candidatesIn(folder: string): Candidate[] {
    let candidates = this.byFolder.get(folder);
    if (!candidates) {
      const nearest = getTsconfig(folder, 'tsconfig.json', this.readCache);
      candidates = nearest ? this.withReferences(nearest) : [];
      this.byFolder.set(folder, candidates);
    }
    return candidates;
  }

  private withReferences(nearest: TsConfigResult): Candidate[] {
    const known = this.byFile.get(nearest.path);
    if (known) return known;
    const reached = new Map([[resolve(nearest.path), nearest]]);
    for (const { path, config } of reached.values()) {
      for (const reference of config.references ?? []) {
        const target = resolve(dirname(path), reference.path);
        const file = isFolder(target) ? join(target, 'tsconfig.json') : target;
        if (isFile(file) && !reached.has(file))
          reached.set(file, { path: file, config: parseTsconfig(file, this.readCache) });
      }
    }
    const candidates = [...reached.values()].map(toCandidate);
    this.byFile.set(nearest.path, candidates);
    return candidates;
  }
}
