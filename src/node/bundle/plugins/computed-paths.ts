// Files that code names without a plain import: `new URL(…, import.meta.url)`, and `import()` of a template.
import { basename, dirname, join, resolve } from 'node:path';
import type { Plugin } from 'rollup';
import { literal } from '../../base/escape.js';
import { findPackage, splitSpecifier } from '../../base/packages.js';
import { isFile, isFolder, isInside, isInstalled } from '../../base/paths.js';
import { placeOf } from '../../base/place-of.js';
import { readText } from '../../base/read-text.js';
import { lookFileOf } from '../../generate/registry-generator.js';
import { urlCode } from '../assets.js';
import type { Job } from '../job.js';
import { isScript, splitQuery } from '../module-ids.js';
import { matchTemplate, pathTemplate } from './path-templates.js';

/** Code without this has nothing to rewrite. */
export const mayComputePaths = /import(\.meta\.|\()/;

const comments = '(?:\\s|/\\*[^*]*\\*/)*';
const fromModule = '\\s*,\\s*import\\.meta\\.url\\s*,?\\s*\\)';
/** `new URL('./a.png', import.meta.url)`, with the `Worker(` before it if there is one. */
const plainUrl = new RegExp(`(Worker\\(\\s*)?new URL\\(\\s*(['"\`])([^'"\`$\\n]+)\\2${fromModule}`, 'g');
/** new URL(`./${name}.png`, import.meta.url) */
const templateUrl = new RegExp(`new URL\\(\\s*(${pathTemplate})${fromModule}`, 'g');
/** import(`./${name}.js`) */
const templateImport = new RegExp(`(?<![\\w$.])import\\(${comments}(${pathTemplate})\\s*,?\\s*\\)`, 'g');
/** `import('./locales/' + name)` */
const joinedImport = /(?<![\w$.])import\(\s*['"](\.\.?\/[^'"]*)['"]\s*\+/g;
/** A URL's path, and then its query and fragment. */
const urlParts = /^([^?#]*)(.*)$/;

/** The source of a worker that cannot be published as it is, because it is TypeScript or has imports. */
function workerToBundle(target: string): string | undefined {
  const source = [target, target.replace(/\.js$/, '.ts')].find(isFile);
  if (!source) return undefined;
  return /\.m?ts$/.test(source) || /^\s*import\b/m.test(readText(source)) ? source : undefined;
}

/** The replacement takes as many lines as the original, so that errors and source maps keep theirs. */
function inPlaceOf(original: string, replacement: string): string {
  const missing = original.split('\n').length - replacement.split('\n').length;
  return replacement.replace(/\)$/, `${'\n'.repeat(Math.max(0, missing))})`);
}

class PathRewriter {
  /** Imports to add to the module. */
  readonly imports: string[] = [];

  constructor(
    private readonly job: Job,
    private readonly file: string,
  ) {}

  plainUrl(whole: string, worker: string | undefined, reference: string): string {
    const { vite, isWorker } = this.job;
    // Vite bundles workers itself.
    if (worker && vite) return whole;
    const [, path = '', suffix = ''] = urlParts.exec(reference) ?? [];
    const target = this.targetOf(path);
    if (path.startsWith('/') || basename(target).startsWith('.')) return whole;

    // A worker may start more of itself, and bundling those would never end.
    const source = worker && !isWorker ? workerToBundle(target) : undefined;
    if (source) {
      const variable = `__tagbookWorker${this.imports.length}`;
      this.imports.push(`import ${variable} from ${literal(`${source}?worker&url`)};`);
      return inPlaceOf(whole, `${worker}new URL(${variable})`);
    }
    const published = this.publish(target);
    return published ? inPlaceOf(whole, (worker ?? '') + urlCode(published + suffix)) : whole;
  }

  templateUrl(whole: string, template: string): string {
    const files = this.filesOf(template, 'new URL()');
    if (!files.length) return whole;
    const urls = files.map(([path, file]) => `${literal(path)}: ${urlCode(this.job.assets.addFile(file))}`);
    const lookUp = `(path) => path.replace(/^[^?#]*/, (file) => ({ ${urls.join(', ')} })[file] ?? file)`;
    return inPlaceOf(whole, `new URL((${lookUp})(${template}), import.meta.url)`);
  }

  templateImport(whole: string, template: string): string {
    const files = this.filesOf(template, 'import()');
    if (!files.length) return whole;
    const loaders = files.map(([path]) => `${literal(path)}: () => import(${literal(path)})`);
    const load = `({ ${loaders.join(', ')} })[path.split("?")[0]]?.()`;
    const fail = 'Promise.reject(new TypeError("No file was bundled for " + path))';
    return inPlaceOf(whole, `Promise.resolve(${template}).then((path) => ${load} ?? ${fail})`);
  }

  warn(start: string, call: string): void {
    if (isInstalled(this.file)) return;
    this.job.warnings.push({
      code: 'computed-import',
      ...placeOf(this.file, start),
      message: `The path of this ${call} is computed and matches no file, so no file is bundled for it.`,
      remedy:
        'Write a template with a fixed extension, as in `./locales/${name}.js`, or one call for each file.',
    });
  }

  /** A path that does not start with a dot may name a file of a package. */
  private targetOf(path: string): string {
    const folder = dirname(this.file);
    const { name, subpath } = splitSpecifier(path);
    const packageFolder = path.startsWith('.') ? undefined : findPackage(name, folder);
    return packageFolder && subpath ? join(packageFolder, subpath) : resolve(folder, path);
  }

  /** Gives the name that a file or folder is published by. */
  private publish(target: string): string | undefined {
    const { assets } = this.job;
    if (isFile(target)) return assets.addFile(target);
    // A folder that holds the module itself is being used as a base, and would be the whole project.
    if (isFolder(target) && !isInside(target, this.file)) return assets.addFolder(target);
    return undefined;
  }

  private filesOf(template: string, call: string): [string, string][] {
    const { folder, files } = matchTemplate(template, this.file);
    this.job.assets.folders.add(folder);
    if (!files.size) this.warn(template.slice(1, template.indexOf('$')), call);
    return [...files];
  }
}

export function computedPaths(job: Job): Plugin {
  return {
    name: 'tagbook:computed-paths',
    transform(source, id) {
      // Of the generated modules, only the look names files to publish.
      const isPlain = job.generated.has(id) && id !== lookFileOf(job.project);
      if (!isScript(id) || isPlain || !mayComputePaths.test(source)) return null;
      const file = splitQuery(id).path;
      // A glob is expanded later, and may match a new file anywhere.
      if (source.includes('import.meta.glob')) job.assets.folders.add(job.project.root);
      const rewriter = new PathRewriter(job, file);
      let code = source
        .replace(plainUrl, (whole, worker?: string, _?: string, path = '') =>
          rewriter.plainUrl(whole, worker, path),
        )
        .replace(templateUrl, (whole, template: string) => rewriter.templateUrl(whole, template));
      // A package's template may match thousands of files that no story asks for.
      if (!isInstalled(file)) {
        code = code.replace(templateImport, (whole, template: string) =>
          rewriter.templateImport(whole, template),
        );
        for (const [, start = ''] of code.matchAll(joinedImport)) rewriter.warn(start, 'import()');
      }
      return code === source ? null : { code: [code, ...rewriter.imports].join('\n'), map: null };
    },
  };
}
