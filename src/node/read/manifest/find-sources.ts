import { dirname, join, resolve } from 'node:path';
import { isInside } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { Tsconfigs } from '../../base/tsconfig.js';
import { codeGlobs, findFiles, neverCode } from '../../project/find-files.js';
import { findModule, type Project } from '../../project/project.js';
import type { AnalyzerConfig } from './analyzer-config.js';

/** Storybook takes these too. A file that only has such a name has no default export. */
function isStory(file: string): boolean {
  return /\.story\.\w+$/.test(file) && /^export default\b/m.test(readText(file));
}

/** The files to analyse: by `sources`, else by the analyzer's globs, else all that are not built from others. */
export function findSources(project: Project, analyzer: AnalyzerConfig): string[] {
  const { config, root } = project;
  const globs = config.sources ?? analyzer.globs;
  // Stencil writes its output into folders of any name.
  const fallback = findModule([root], 'stencil.config') ? codeGlobs.map((glob) => `src/${glob}`) : codeGlobs;
  const files = findFiles(config.sources || !globs ? project : { ...project, base: root }, {
    globs,
    fallback,
    ignore: [...neverCode, '**/*.stories.*', ...(config.sources ? [] : (analyzer.exclude ?? []))],
  });
  const tsconfig = globs ? undefined : new Tsconfigs().ifReadable(join(root, 'index.ts'));
  const outDir =
    tsconfig?.compilerOptions.outDir && resolve(dirname(tsconfig.file), tsconfig.compilerOptions.outDir);
  const compiledFolder = outDir && !isInside(outDir, root) ? outDir : undefined;
  const all = new Set(files);
  const isCompiled = (file: string): boolean =>
    /\.m?js$/.test(file) &&
    (all.has(file.replace(/js$/, 'ts')) || (!!compiledFolder && isInside(compiledFolder, file)));
  return files.filter((file) => file !== project.preview && !isCompiled(file) && !isStory(file));
}
