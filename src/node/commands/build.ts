import { resolve } from 'node:path';
import { Cache } from '../base/cache.js';
import { UserError, type Diagnostic } from '../base/diagnostics.js';
import { relativePath } from '../base/paths.js';
import type { Bundle } from '../bundle/bundle.js';
import { isVirtual } from '../bundle/module-ids.js';
import type { Generated } from '../generate/generated.js';
import { applyPlan, planWrites } from '../generate/write-generated.js';
import { Pipeline } from '../pipeline.js';
import { loadProject, type SourceFlags } from '../project/project.js';
import { checkOutputFolder } from '../site/output-folder.js';
import { reviewBundle } from '../site/review-bundle.js';
import { tidyBeside, writeSite } from '../site/write-site.js';
import { count, note, noteStylesheets, warn } from './shared/report.js';

/** Warnings of something that is missing from the site. */
const lossCodes = new Set([
  'broken-element',
  'compile-error',
  'invalid-tsconfig',
  'module-not-found',
  'plugin-failed',
  'stencil-not-built',
  'syntax-error',
  'unbuilt-workspace',
  'unknown-encoding',
  'unresolved-import',
]);

/** The preview may register the elements whose code was not found, but not those that are waiting for a compiler. */
function showsNothing({ components, project, warnings }: Generated, { broken, chunks }: Bundle): boolean {
  const hasCode = components.some(
    ({ id, element, storyFile }) => !broken.has(id) && (storyFile ?? element?.definitions[0]),
  );
  if (hasCode) return false;
  const modules = [...chunks.values()].flat().filter((id) => /\.[cm]?[jt]sx?$/.test(id) && !isVirtual(id));
  const previewHasImports = modules.some(
    (id) => id !== project.preview && !id.startsWith(project.cacheFolder),
  );
  const isWaiting = warnings.some(({ code }) => code === 'stencil-not-built');
  return isWaiting || !previewHasImports;
}

function lossesOf(warnings: Diagnostic[]): Diagnostic[] {
  return warnings.filter(({ code }) => lossCodes.has(code));
}

export async function build(flags: SourceFlags & { out?: string; strict?: boolean }): Promise<void> {
  const project = await loadProject(flags);
  const out = flags.out ? resolve(flags.out) : project.out;
  const outputWarnings = await checkOutputFolder(project, out);
  tidyBeside(out);

  note('Reading elements…');
  const docsCache = new Cache<string>(project.cacheFolder, 'docs');
  const pipeline = new Pipeline(project);
  const generated = await pipeline.generate(docsCache);
  const plan = planWrites(generated);
  applyPlan(project, plan);
  noteStylesheets(generated);

  const { components } = generated;
  note(`Bundling ${count(components.length, 'component')}…`);
  const bundled = await pipeline.bundle(generated);
  // Bundling has reported an element's syntax error once more.
  const read = generated.warnings.filter(({ code, tag }) => code !== 'syntax-error' || !tag);
  const warnings = [...outputWarnings, ...read, ...plan.warnings, ...bundled.warnings];
  const losses = lossesOf(warnings);
  if (losses.length && (flags.strict || showsNothing(generated, bundled))) throw new UserError(...losses);
  warn([...warnings, ...reviewBundle(generated, bundled)]);

  writeSite(out, pipeline.site(generated, bundled));
  docsCache.save();
  const stories = count(components.flatMap((component) => component.stories).length, 'story', 'stories');
  const broken = bundled.broken.size ? ` (${bundled.broken.size} broken)` : '';
  console.log(
    `Built ${count(components.length, 'component')}${broken} and ${stories} into ${relativePath('.', out)}/`,
  );
}
