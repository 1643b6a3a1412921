import { dirname, isAbsolute, join, resolve } from 'node:path';
import { ResolverFactory, type NapiResolveOptions } from 'oxc-resolver';
import { readPackageJson, splitSpecifier } from './packages.js';
import { isInstalled } from './paths.js';
import { Tsconfigs } from './tsconfig.js';
import { sourcePaths, workspaceAt, workspaceOf } from './workspaces.js';

/** Production in `dev` too: Lit's development build cannot share templates with the canvas's own copy. */
const conditions = ['browser', 'module', 'production'];

const forCode: NapiResolveOptions = {
  conditionNames: [...conditions, 'import'],
  mainFields: ['browser', 'module', 'main'],
  aliasFields: [['browser']],
  extensions: ['.ts', '.tsx', '.js', '.mjs', '.jsx', '.mts', '.cjs', '.json'],
  extensionAlias: { '.js': ['.ts', '.tsx', '.js', '.jsx'], '.mjs': ['.mts', '.mjs'] },
};

/** A package may ship its TypeScript beside the JavaScript, which is what Node would run. */
const forInstalledCode: NapiResolveOptions = {
  ...forCode,
  extensions: ['.js', '.mjs', '.cjs', '.jsx', '.json', '.ts', '.tsx'],
  extensionAlias: { '.js': ['.js', '.ts', '.tsx', '.jsx'], '.mjs': ['.mjs', '.mts'] },
};

const asRequired = { conditionNames: [...conditions, 'require'] };

const forTypes: NapiResolveOptions = {
  conditionNames: ['types', 'import', ...conditions],
  mainFields: ['types', 'typings', 'module', 'main'],
  extensions: ['.ts', '.tsx', '.d.ts', '.js', '.mjs'],
  extensionAlias: { '.js': ['.ts', '.tsx', '.d.ts', '.js'], '.mjs': ['.mts', '.d.mts', '.mjs'] },
};

const forStyles = (field: string, extensions: string[]): NapiResolveOptions => ({
  conditionNames: [field, 'style', 'production'],
  mainFields: [field, 'style', 'main'],
  extensions,
});

const optionsByPurpose = {
  code: { own: forCode, installed: forInstalledCode },
  require: { own: { ...forCode, ...asRequired }, installed: { ...forInstalledCode, ...asRequired } },
  types: { own: forTypes },
  css: { own: forStyles('style', ['.css']) },
  sass: { own: forStyles('sass', ['.scss', '.sass', '.css']) },
  less: { own: forStyles('less', ['.less', '.css']) },
  /** For the project's tools, which run in this process. */
  node: { own: { conditionNames: ['node', 'import'], extensions: ['.js', '.mjs', '.cjs'] } },
} satisfies Record<string, { own: NapiResolveOptions; installed?: NapiResolveOptions }>;

export type Purpose = keyof typeof optionsByPurpose;

export interface Alias {
  /** A text matches a whole specifier, or its start up to a slash. */
  find: string | RegExp;
  replacement: string;
}

export interface Resolution {
  path?: string;
  packageJsonPath?: string;
  /** A `browser` map gives `false` for it, which means an empty module. */
  isIgnored?: boolean;
}

export function isBare(specifier: string): boolean {
  return !specifier.startsWith('.') && !isAbsolute(specifier);
}

export function applyAliases(specifier: string, aliases: readonly Alias[]): string {
  const alias = aliases.find(({ find }) =>
    typeof find === 'string' ? specifier === find || specifier.startsWith(`${find}/`) : find.test(specifier),
  );
  if (!alias) return specifier;
  const { find, replacement } = alias;
  return typeof find === 'string'
    ? replacement + specifier.slice(find.length)
    : specifier.replace(find, replacement);
}

/** Finds the file behind an import, as Node, tsc and bundlers do. It caches: make one per run. */
export class Resolver {
  private readonly own: ResolverFactory;
  private readonly installed: ResolverFactory;
  private readonly tsconfigs = new Tsconfigs();

  constructor(
    purpose: Purpose,
    private readonly aliases: readonly Alias[] = [],
  ) {
    const options = optionsByPurpose[purpose];
    this.own = new ResolverFactory(options.own);
    this.installed = 'installed' in options ? this.own.cloneWithOptions(options.installed) : this.own;
  }

  resolve(specifier: string, importer: string): string | undefined {
    return this.find(specifier, importer).path;
  }

  /** Tries aliases, tsconfig paths, Node's rules, and last the sources of a workspace that is not built. */
  find(written: string, importer: string): Resolution {
    for (const candidate of this.meaningsOf(written, importer)) {
      const found = this.asNode(candidate, dirname(importer));
      if (found.path || found.isIgnored) return found;
    }
    return { path: this.sourceOf(applyAliases(written, this.aliases), importer) };
  }

  /** What a specifier may stand for, by aliases and tsconfig paths. It ends with the one for Node's rules. */
  meaningsOf(written: string, importer: string): string[] {
    const specifier = applyAliases(written, this.aliases);
    if (!isBare(specifier) || isInstalled(importer)) return [specifier];
    const paths = this.tsconfigs.ifReadable(importer)?.pathsOf(specifier) ?? [];
    return [...paths, specifier];
  }

  /** The source of the built file that a workspace's name, or the path of its folder, stands for. */
  sourceOf(specifier: string, importer: string): string | undefined {
    const from = dirname(importer);
    const folder = isBare(specifier) ? workspaceOf(specifier, from) : workspaceAt(resolve(from, specifier));
    if (!folder) return undefined;
    const subpath = isBare(specifier) ? splitSpecifier(specifier).subpath : '';
    const paths = sourcePaths(readPackageJson(folder), subpath);
    return paths.map((path) => this.own.sync(folder, join(folder, path)).path).find(Boolean);
  }

  private asNode(specifier: string, folder: string): Resolution {
    // The resolver would read the rest of a name such as `a#b.ts` as a fragment.
    const request = specifier.replace(/(?!^)#/g, '\0#');
    let result = this.own.sync(folder, request);
    if (result.path && /\.m?tsx?$/.test(result.path) && isInstalled(result.path))
      result = this.installed.sync(folder, request);
    return { ...result, isIgnored: /\bis ignored\b/.test(result.error ?? '') };
  }
}
