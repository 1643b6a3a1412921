// A Stencil source is input to Stencil's compiler, and only what that wrote can run.
import { statSync } from 'node:fs';
import { basename, dirname, extname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Diagnostic } from '../../base/diagnostics.js';
import { nearestPackageFolder } from '../../base/packages.js';
import { compareText, isFile, isFolder, isInstalled, relativePath } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';

const stencilComponent = /@stencil\/core[^]*@Component\(/;
const quotedStylesheet = /['"]([^'"\n]+\.(?:css|s[ac]ss|less))['"]/g;

export function isStencilSource(file: string): boolean {
  return /\.tsx?$/.test(file) && stencilComponent.test(readText(file));
}

function changedAt(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** The source, and the stylesheets that it names. */
function inputsOf(source: string): string[] {
  const names = readText(source).matchAll(quotedStylesheet);
  return [source, ...[...names].map(([, name = '']) => join(dirname(source), name)).filter(isFile)];
}

/** The package's own folder, and its places in the `dist/` of a monorepo that gathers all output at its root. */
function outputFoldersOf(folder: string): string[] {
  const root = nearestPackageFolder(dirname(folder));
  if (!root || isInstalled(folder)) return [folder];
  const gathered = [relative(root, folder), basename(folder)].map((path) => join(root, 'dist', path));
  return [folder, ...new Set(gathered.filter(isFolder))];
}

/** Finds what Stencil has made of a project's sources. It caches: make one per run. */
export class StencilOutput {
  private readonly scriptsByFolder = new Map<string, string[]>();

  /** The module of `dist-custom-elements` for the tag, or else the loader of `dist`, which defines every tag. */
  moduleFor(tag: string, source: string): string | undefined {
    const scripts = this.scriptsNear(source);
    const own = scripts.filter(
      (file) => basename(file, extname(file)) === tag && !file.includes('/collection/'),
    );
    return (
      own.find((file) => dirname(file).endsWith('components')) ??
      own.find((file) => readText(file).includes('defineCustomElement')) ??
      this.loaderFor(source)
    );
  }

  loaderFor(source: string): string | undefined {
    const scripts = this.scriptsNear(source);
    return (
      scripts.find((file) => file.endsWith('/esm/loader.js')) ??
      scripts.find((file) => file.endsWith('/loader/index.js'))
    );
  }

  /** A warning if the output is missing, or older than its source. */
  problemWith(tag: string, source: string, output: string | undefined): Diagnostic | undefined {
    if (isInstalled(source)) return undefined;
    const folder = relativePath('.', this.folderOf(source));
    const where = folder ? ` in ${folder}` : '';
    const remedy = `Run \`npx stencil build\`${where}. Beside \`tagbook dev\`, add --watch.`;
    if (!output) {
      const message = `<${tag}> is a Stencil component, and its compiled code is missing.`;
      const needs = 'The Stencil config needs the output target `dist-custom-elements` or `dist`.';
      return { code: 'stencil-not-built', file: source, tag, message, remedy: `${remedy}\n${needs}` };
    }
    // Stencil leaves a file alone if it would not change, so any file of the build may be the newest.
    const builtFiles = this.scriptsNear(source).filter((file) => dirname(file) === dirname(output));
    const builtAt = Math.max(...builtFiles.map(changedAt));
    const newer = inputsOf(source).find((file) => changedAt(file) > builtAt);
    const message = `This has changed since Stencil compiled <${tag}>, so the catalog may show an older version.`;
    return newer ? { code: 'stencil-stale', file: newer, tag, message, remedy } : undefined;
  }

  private folderOf(source: string): string {
    return nearestPackageFolder(dirname(source)) ?? dirname(source);
  }

  private scriptsNear(source: string): string[] {
    const folder = this.folderOf(source);
    let scripts = this.scriptsByFolder.get(folder);
    if (!scripts) {
      const ignore = ['**/node_modules/**', 'src/**', 'www/**', '**/cjs/**'];
      scripts = outputFoldersOf(folder).flatMap((cwd) =>
        globSync('**/*.js', { expandDirectories: false, cwd, ignore, absolute: true }).sort(compareText),
      );
      this.scriptsByFolder.set(folder, scripts);
    }
    return scripts;
  }
}
