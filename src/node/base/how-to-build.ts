import { dirname, join } from 'node:path';
import { nearestPackageFolder, readPackageJson } from './packages.js';
import { ancestorsOf, isFile, isFolder, relativePath } from './paths.js';
import { workspaceOf } from './workspaces.js';

interface PackageManager {
  command: string;
  /** The option that makes it run in another folder. */
  folderOption: string;
}

const npm: PackageManager = { command: 'npm', folderOption: '--prefix' };
const managersByLockFile: Record<string, PackageManager> = {
  'pnpm-lock.yaml': { command: 'pnpm', folderOption: '-C' },
  'yarn.lock': { command: 'yarn', folderOption: '--cwd' },
  'bun.lock': { command: 'bun', folderOption: '--cwd' },
};

/** The workspace, after those that it depends on and that have a build which has not run. */
function buildOrder(folder: string, order = new Set<string>(), seen = new Set([folder])): Set<string> {
  const { dependencies, devDependencies } = readPackageJson(folder);
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const other = workspaceOf(name, folder);
    if (!other || seen.has(other)) continue;
    seen.add(other);
    const isBuilt = ['dist', 'lib'].some((each) => isFolder(join(other, each)));
    if (readPackageJson(other).scripts?.build && !isBuilt) buildOrder(other, order, seen);
  }
  return order.add(folder);
}

function managerFor(folders: string[]): PackageManager {
  const above = folders.flatMap((folder) => [...ancestorsOf(folder)]);
  for (const [lockFile, manager] of Object.entries(managersByLockFile)) {
    if (above.some((folder) => isFile(join(folder, lockFile)))) return manager;
  }
  return npm;
}

function quotedForShell(path: string): string {
  return /^[\w@./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

function commandFor(folders: string[]): string {
  const { command, folderOption } = managerFor(folders);
  const commands = folders.map((folder) => {
    const path = relativePath('.', folder);
    return path ? `${command} ${folderOption} ${quotedForShell(path)} run build` : `${command} run build`;
  });
  return commands.join(' && ');
}

/** Says what to run in the working folder to build a workspace, with the package manager that its repository uses. */
export function howToBuild(folder: string): string {
  if (!readPackageJson(folder).scripts?.build) return `Build it in ${relativePath('.', folder) || '.'}.`;
  const alone = commandFor([...buildOrder(folder)]);
  const repository = nearestPackageFolder(dirname(folder));
  const script = repository ? readPackageJson(repository).scripts?.build : undefined;
  if (!repository || !script || script.includes('tagbook')) return `Run \`${alone}\`.`;
  return `Run \`${commandFor([repository])}\`, or for this workspace alone \`${alone}\`.`;
}
