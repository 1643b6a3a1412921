// Says why an import finds no file.
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import type { Diagnostic } from './diagnostics.js';
import { howToBuild } from './how-to-build.js';
import { findPackage, nearestPackageFolder, readPackageJson, splitSpecifier } from './packages.js';
import { isFile, isFolder, isInstalled } from './paths.js';
import { placeOf } from './place-of.js';
import { isBare } from './resolver.js';
import { isBuiltPath, publishedPaths, workspaceOf } from './workspaces.js';

type Cause = Pick<Diagnostic, 'code' | 'message' | 'remedy'>;

/** How Sass, Less and PostCSS quote an import in an error. */
const quotedImport = /(?:@use|@import|@forward|open) ['"]([^'"\n]+)['"]/g;

const unresolved = (message: string, remedy: string): Cause => ({
  code: 'unresolved-import',
  message,
  remedy,
});

function unbuiltWorkspace(specifier: string, importer: string): Cause | undefined {
  const folder = isBare(specifier) ? workspaceOf(specifier, dirname(importer)) : undefined;
  if (!folder) return undefined;
  const { name, subpath } = splitSpecifier(specifier);
  const packageJson = readPackageJson(folder);
  const path = publishedPaths(packageJson, subpath).find(isBuiltPath);
  if (!path || isFile(join(folder, path))) return undefined;
  return {
    code: 'unbuilt-workspace',
    message: `The workspace "${name}" is not built: its ${path} is missing, and it has no source of that name.`,
    remedy: howToBuild(folder),
  };
}

function notInPackage(specifier: string, folder: string): Cause {
  const { name, subpath } = splitSpecifier(specifier);
  const [path] = publishedPaths(readPackageJson(folder), subpath);
  const isFileMissing = path && !isFile(join(folder, path)) && !isFolder(join(folder, path));
  const lacks = isFileMissing
    ? `has no file ${path}`
    : `does not export ${subpath || 'a main module'} to browsers`;
  return unresolved(
    `"${specifier}" cannot be found: "${name}" is installed, but ${lacks}.`,
    'Correct the import, or install the version of the package that has it.',
  );
}

/** The name of the installed package that a file is part of. */
function installedPackageOf(file: string): string | undefined {
  if (!isInstalled(file)) return undefined;
  const folder = nearestPackageFolder(dirname(file));
  return folder ? readPackageJson(folder).name : undefined;
}

function causeOf(specifier: string, importer: string): Cause {
  if (!isBare(specifier)) return unresolved(`"${specifier}" cannot be found.`, 'Correct the path.');
  const { name } = splitSpecifier(specifier);
  const folder = findPackage(name, dirname(importer));
  if (folder) return notInPackage(specifier, folder);
  if (isBuiltin(specifier)) {
    const remedy = 'Keep it out of code for the browser, or name a module to stand for it under `alias`.';
    return unresolved(`"${specifier}" is a part of Node, which a browser does not have.`, remedy);
  }
  const owner = installedPackageOf(importer);
  if (owner) return unresolved(`"${owner}" imports "${name}", which is not installed.`, `Install "${name}".`);
  return unresolved(
    `"${specifier}" cannot be found.`,
    'Install the package, or correct the name. If it is an alias, add it to `alias` in the config.',
  );
}

export function explainUnresolved(specifier: string, importer: string): Diagnostic {
  const cause = unbuiltWorkspace(specifier, importer) ?? causeOf(specifier, importer);
  return { ...cause, ...placeOf(importer, specifier) };
}

/** A compiler of stylesheets quotes the import that it cannot find, and does not know that a workspace is to blame. */
export function unbuiltIn(errorText: string, file: string): Diagnostic | undefined {
  for (const [, specifier = ''] of errorText.matchAll(quotedImport)) {
    const cause = unbuiltWorkspace(specifier, file);
    if (cause) return { ...cause, ...placeOf(file, specifier) };
  }
  return undefined;
}
