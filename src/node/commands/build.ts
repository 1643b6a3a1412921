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
import { checkOutputFolder, usualOutputFolder } from '../site/output-folder.js';
import { reviewBundle } from '../site/review-bundle.js';
import { tidyBeside, writeSite } from '../site/write-site.js';
import { count, note, noteOmissions, noteStylesheets, warn } from './shared/report.js';
import { withProgress } from './shared/show-progress.js';

/** The codes of warnings that mean something is missing from the site. */
const lossCodes = new Set([
  'broken-element',
  'compile-error',
  'invalid-tsconfig',
  'module-not-found',
  'plugin-failed',
  'stencil-not-built',
  'story-skipped',
  'storybook-skipped',
  'syntax-error',
  'unbuilt-workspace',
  'unknown-encoding',
  'unresolved-import',
]);

/**
 * Whether no story could show an element. Where no component has code of its own, a preview that imports code may still
 * define the elements, unless they are waiting for Stencil's build.
 */
function showsNothing({ components, project, warnings }: Generated, { broken, chunks }: Bundle): boolean {
  const hasCode = components.some(
    ({ id, element, storyFile, stories }) =>
      !broken.has(id) && (storyFile ?? stories[0]?.adapter ?? element?.definitions[0]),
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

/** An element's generated story is hidden where Storybook's stories show the element, and is not counted. */
function listedComponents({ components }: Generated): Generated['components'] {
  return components.filter(({ hidden, stories }) => !hidden || stories[0]?.adapter);
}

function summaryOf(generated: Generated, { broken }: Bundle, out: string): string {
  const components = listedComponents(generated);
  const listed = components
    .flatMap((component) => component.stories)
    .filter(({ hidden, adapter }) => !hidden || adapter);
  const stories = count(listed.length, 'story', 'stories');
  const brokenCount = components.filter(({ id }) => broken.has(id)).length;
  const brokenNote = brokenCount ? ` (${brokenCount} broken)` : '';
  return `Built ${count(components.length, 'component')}${brokenNote} and ${stories} into ${relativePath('.', out)}/`;
}

export async function build(flags: SourceFlags & { out?: string; strict?: boolean }): Promise<void> {
  const project = await loadProject(flags);
  const out = flags.out ? resolve(flags.out) : await usualOutputFolder(project);
  const outputWarnings = await checkOutputFolder(project, out);
  tidyBeside(out);

  note('Reading elements…');
  const docsCache = new Cache<string>(project.cacheFolder, 'docs');
  const pipeline = new Pipeline(project);
  const generated = await withProgress(() => pipeline.generate({ docsCache }));
  const plan = planWrites(generated);
  applyPlan(project, plan);
  noteStylesheets(generated);

  note(`Bundling ${count(listedComponents(generated).length, 'component')}…`);
  const bundled = await withProgress(() => pipeline.bundle(generated));
  // A syntax error in an element is left to bundling, which reports it too.
  const readWarnings = generated.warnings.filter(({ code, tag }) => code !== 'syntax-error' || !tag);
  const warnings = [...outputWarnings, ...readWarnings, ...plan.warnings, ...bundled.warnings];
  const losses = lossesOf(warnings);
  if (losses.length && (flags.strict || showsNothing(generated, bundled))) throw new UserError(...losses);
  warn([...warnings, ...reviewBundle(generated, bundled)]);

  await withProgress(() => writeSite(out, pipeline.site(generated, bundled)));
  docsCache.save();
  noteOmissions(generated);
  console.log(summaryOf(generated, bundled, out));
}
