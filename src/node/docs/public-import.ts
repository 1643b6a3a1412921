import { join } from 'node:path';
import { relativePath } from '../files/paths.js';
import type { Resolver } from '../files/resolver.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { readPackageJson } from '../files/packages.js';

/** The specifier by which a user of the package reaches a file, if its exports let them. */
function specifierOf(
  file: string,
  { packageName, packageFolder }: SourcedElement,
  resolver: Resolver,
): string | undefined {
  const parts = relativePath(packageFolder, file)
    .replace(/\.tsx?$/, '.js')
    .split('/');
  if (!packageName) return undefined;
  if (!('exports' in readPackageJson(packageFolder))) return `${packageName}/${parts.join('/')}`;
  const subpaths = parts.map((_, from) => parts.slice(from).join('/'));
  const tried = subpaths.flatMap((path) => [
    path,
    path.replace(/\.js$/, ''),
    path.replace(/\/\w+\.js$/, '.js'),
    path.replace(/\/\w+\.js$/, ''),
  ]);
  const importer = join(packageFolder, 'package.json');
  return [...tried.map((path) => `${packageName}/${path}`), packageName].find(
    (each) => resolver.resolve(each, importer) === file,
  );
}

/** The code that makes an element available. An unpublished one goes by its path in the project. */
export function publicImport(element: SourcedElement, resolver: Resolver): string | undefined {
  const { definitions, packageName, packageFolder, isThirdParty, register } = element;
  const [file] = definitions;
  if (!file) return undefined;
  const isPublished = isThirdParty || 'exports' in readPackageJson(packageFolder);
  const specifier =
    (isPublished ? specifierOf(file, element, resolver) : undefined) ??
    (isThirdParty ? packageName : `./${relativePath(packageFolder, file).replace(/\.tsx?$/, '.js')}`);
  const quoted = `'${specifier?.replace(/['\\]/g, '\\$&')}'`;
  const [name] = register?.split('.') ?? [];
  return name && name !== 'default'
    ? `import { ${name} } from ${quoted}; ${register}();`
    : `import ${quoted};`;
}
