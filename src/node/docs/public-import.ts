import { join } from 'node:path';
import { readPackageJson, type PackageJson } from '../base/packages.js';
import { relativePath } from '../base/paths.js';
import { Resolver } from '../base/resolver.js';
import type { SourcedElement } from '../read/manifest/load-elements.js';

/** The subpaths under which an exports map may offer a file. `endings` are its path less 0, 1, 2… leading folders. */
function exportedAs(exports: unknown, endings: string[]): string[] {
  const keys = Object.keys(exports ?? {}).flatMap((key) => (key.startsWith('./') ? key.slice(2) : []));
  const stem = endings.at(-1)?.replace(/\.js$/, '') ?? '';
  const stars = [stem, ...endings, ...endings.map((path) => path.replace(/\.js$/, ''))];
  return keys.flatMap((key) => {
    if (key.includes('*')) return stars.map((star) => key.replace('*', () => star));
    return JSON.stringify((exports as Record<string, unknown>)[`./${key}`]).includes(stem) ? key : [];
  });
}

/** The specifier by which a user of the package reaches a file, if its exports let them. */
function specifierOf(
  file: string,
  { packageName, packageFolder }: SourcedElement,
  exports: unknown,
  resolver: Resolver,
): string | undefined {
  const parts = relativePath(packageFolder, file)
    .replace(/\.tsx?$/, '.js')
    .split('/');
  if (!packageName) return undefined;
  if (exports === undefined) return `${packageName}/${parts.join('/')}`;
  const subpaths = parts.map((_, from) => parts.slice(from).join('/'));
  const tried = subpaths.flatMap((path) => [
    path,
    path.replace(/\.js$/, ''),
    path.replace(/\/\w+\.js$/, '.js'),
    path.replace(/\/\w+\.js$/, ''),
  ]);
  const importer = join(packageFolder, 'package.json');
  return [
    ...[...tried, ...exportedAs(exports, subpaths)].map((path) => `${packageName}/${path}`),
    packageName,
  ].find((each) => resolver.resolve(each, importer) === file);
}

function quote(specifier: string | undefined): string {
  return `'${specifier?.replace(/['\\]/g, '\\$&')}'`;
}

function definitionImport(element: SourcedElement, exports: unknown, resolver: Resolver): string | undefined {
  const { definitions, packageName, packageFolder, isThirdParty, register } = element;
  const [file] = definitions;
  if (!file) return undefined;
  const isPublished = isThirdParty || exports !== undefined;
  const specifier =
    (isPublished ? specifierOf(file, element, exports, resolver) : undefined) ??
    (isThirdParty ? packageName : `./${relativePath(packageFolder, file).replace(/\.tsx?$/, '.js')}`);
  const quoted = quote(specifier);
  const [name] = register?.split('.') ?? [];
  return name && name !== 'default'
    ? `import { ${name} } from ${quoted}; ${register}();`
    : `import ${quoted};`;
}

function publicImport(element: SourcedElement, exports: unknown, resolver: Resolver): string | undefined {
  const code = definitionImport(element, exports, resolver);
  const { setUp } = element;
  const specifier = setUp && specifierOf(setUp.file, element, exports, resolver);
  if (!setUp || !specifier) return code;
  return `import { ${setUp.name} } from ${quote(specifier)}; ${setUp.name}();\n${code}`;
}

/** Gives the code that makes an element available. An unpublished one goes by its path in the project. */
export function publicImports(): (element: SourcedElement | undefined) => string | undefined {
  const resolver = new Resolver('code');
  const packages = new Map<string, PackageJson>();
  const known = new Map<SourcedElement, string | undefined>();
  return (element) => {
    if (!element) return undefined;
    const folder = element.packageFolder;
    if (!packages.has(folder)) packages.set(folder, readPackageJson(folder));
    if (!known.has(element))
      known.set(element, publicImport(element, packages.get(folder)?.exports, resolver));
    return known.get(element);
  };
}
