import { dirname } from 'node:path';
import { ResolverFactory, type NapiResolveOptions } from 'oxc-resolver';

/** Production in `dev` too: Lit's development build cannot share templates with the canvas's own copy. */
export const exportConditions = ['browser', 'module', 'production'];
export const mainFields = ['browser', 'module', 'main'];

const forCode: NapiResolveOptions = {
  conditionNames: [...exportConditions, 'import'],
  mainFields,
  extensions: ['.ts', '.tsx', '.js', '.mjs', '.jsx', '.json'],
  extensionAlias: { '.js': ['.ts', '.tsx', '.js', '.jsx'], '.mjs': ['.mts', '.mjs'] },
};

const forTypes: NapiResolveOptions = {
  conditionNames: ['types', 'import', ...exportConditions],
  mainFields: ['types', 'typings', 'module', 'main'],
  extensions: ['.ts', '.tsx', '.d.ts', '.js', '.mjs'],
  extensionAlias: { '.js': ['.ts', '.tsx', '.d.ts', '.js'], '.mjs': ['.mts', '.d.mts', '.mjs'] },
};

/** Finds the file behind an import, with exports maps, `#imports` and tsconfig paths. It caches: make one per run. */
export class Resolver {
  private readonly plain: ResolverFactory;
  private readonly withPaths: ResolverFactory;

  constructor(purpose: 'code' | 'types') {
    const options = purpose === 'code' ? forCode : forTypes;
    this.plain = new ResolverFactory(options);
    this.withPaths = this.plain.cloneWithOptions({ ...options, tsconfig: 'auto' });
  }

  resolve(specifier: string, importer: string): string | undefined {
    // The resolver would read the rest of a name such as `a#b.ts` as a fragment.
    const request = specifier.replace(/(?!^)#/g, '\0#');
    const mapped = specifier.startsWith('.')
      ? undefined
      : this.withPaths.resolveFileSync(importer, request).path;
    // Asked again without the tsconfig, so that one that cannot be read does not hide every package.
    return mapped ?? this.plain.sync(dirname(importer), request).path;
  }
}
