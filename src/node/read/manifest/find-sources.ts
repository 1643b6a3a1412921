import { dirname, join, resolve } from 'node:path';
import { isInside } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { Tsconfigs } from '../../base/tsconfig.js';
import { codeGlobs, findFiles, neverCode } from '../../project/find-files.js';
import { findModule } from '../../project/find-module.js';
import type { Project } from '../../project/project.js';
import type { AnalyzerConfig } from './analyzer-config.js';

/** A `*.story.*` file is a Storybook story only if it has a default export. */
function isStory(file: string): boolean {
  return /\.story\.\w+$/.test(file) && /^export default\b/m.test(readText(file));
}

/** The `outDir` of the project's tsconfig, unless it holds the project itself. */
function compiledFolderOf(root: string): string | undefined {
  const tsconfig = new Tsconfigs().ifReadable(join(root, 'index.ts'));
  if (!tsconfig?.compilerOptions.outDir) return undefined;
  const outDir = resolve(dirname(tsconfig.file), tsconfig.compilerOptions.outDir);
  return isInside(outDir, root) ? undefined : outDir;
}

/** The files to analyse: by `sources`, else by the analyzer's globs, else all that are not built from others. */
export function findSources(project: Project, analyzer: AnalyzerConfig): string[] {
  const { config, root } = project;
  const globs = config.sources ?? analyzer.globs;
  // Stencil writes its output into folders of any name.
  const fallback = findModule([root], 'stencil.config') ? codeGlobs.map((glob) => `src/${glob}`) : codeGlobs;
  // The analyzer's globs start at the root, and Tagbook's at its config file.
  const usesAnalyzerGlobs = !config.sources && !!analyzer.globs;
  const excluded = config.sources ? [] : (analyzer.exclude ?? []);
  const files = findFiles(usesAnalyzerGlobs ? { ...project, base: root } : project, {
    globs,
    fallback,
    ignore: [...neverCode, '**/*.stories.*', ...excluded],
  });
  const compiledFolder = globs ? undefined : compiledFolderOf(root);
  const all = new Set(files);
  const isCompiled = (file: string): boolean =>
    /\.m?js$/.test(file) &&
    (all.has(file.replace(/js$/, 'ts')) || (!!compiledFolder && isInside(compiledFolder, file)));
  return files.filter((file) => file !== project.preview && !isCompiled(file) && !isStory(file));
}
