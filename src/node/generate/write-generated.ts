import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError, type Diagnostic } from '../base/diagnostics.js';
import { ignoredByGit } from '../base/git.js';
import { readPackageJson } from '../base/packages.js';
import { hashOf, isFile, isInside, relativePath } from '../base/paths.js';
import { readText } from '../base/read-text.js';
import { writeAtomically } from '../base/write-file.js';
import { findFiles } from '../project/find-files.js';
import type { Project } from '../project/project.js';
import { hasHeader } from './code.js';
import type { Generated } from './generated.js';

/** What it takes to make the disk agree with the generators. */
export interface WritePlan {
  writes: Map<string, string>;
  removals: string[];
  /** The hash of each generated file, by which one without a header is known to be ours. */
  ledger: Record<string, string>;
  warnings: Diagnostic[];
}

function ledgerFileOf({ cacheFolder }: Project): string {
  return join(cacheFolder, 'generated.json');
}

function readLedger(project: Project): Record<string, string> {
  try {
    return { ...(JSON.parse(readFileSync(ledgerFileOf(project), 'utf8')) as Record<string, string>) };
  } catch {
    return {};
  }
}

function hasStoryFile(typesFile: string): boolean {
  return ['ts', 'tsx', 'js', 'mjs'].some((end) => isFile(typesFile.replace(/\.g\.ts$/, `.${end}`)));
}

export function planWrites({ project, files, analysis }: Generated): WritePlan {
  const { root, cacheFolder } = project;
  const before = readLedger(project);
  const isOurs = (file: string, text: string): boolean =>
    isInside(cacheFolder, file) || hasHeader(text) || before[relativePath(root, file)] === hashOf(text);
  const plan: WritePlan = { writes: new Map(), removals: [], ledger: {}, warnings: [] };
  // An element that does not parse would lose its API in the manifest.
  const isWhole = analysis && !analysis.skipped.some(({ tag }) => tag);
  const manifest = isWhole && `${JSON.stringify({ generator: 'tagbook', ...analysis.json }, null, 2)}\n`;
  const wanted = new Map([...files, ...(manifest ? [[analysis.file, manifest] as const] : [])]);

  for (const [file, content] of wanted) {
    const current = isFile(file) ? readText(file) : undefined;
    const text = content.replace(/\r\n?/g, '\n');
    if (current !== undefined && current !== text && !isOurs(file, current)) {
      const problem = {
        code: 'not-ours',
        file,
        message: 'Tagbook did not write this file, so it will not overwrite it.',
      };
      if (file !== analysis?.file)
        throw new UserError({ ...problem, remedy: 'Move or delete it, and run the command again.' });
      // A project that runs the analyzer itself means to have its own manifest there.
      const isOwnWork = analysis.configFiles.length > 0 || !!readPackageJson(root).customElements;
      const remedy = 'Delete it to have Tagbook keep it fresh, or use it with --manifest.';
      if (!isOwnWork) plan.warnings.push({ ...problem, remedy });
      continue;
    }
    if (current !== text) plan.writes.set(file, text);
    // The manifest is the project's to publish, so it is never removed.
    if (file !== analysis?.file) plan.ledger[relativePath(root, file)] = hashOf(text);
  }

  const strays = findFiles(project, { globs: undefined, fallback: ['**/*.stories.g.ts'] });
  for (const file of new Set([...Object.keys(before).map((path) => resolve(root, path)), ...strays])) {
    if (wanted.has(file) || !isInside(root, file) || !isFile(file) || !isOurs(file, readText(file))) continue;
    // With flags that choose other elements, the project's own generated files are still needed.
    const isNeeded =
      (project.isNarrowed && !isInside(cacheFolder, file)) ||
      (file.endsWith('.stories.g.ts') && hasStoryFile(file));
    const path = relativePath(root, file);
    if (!isNeeded) plan.removals.push(file);
    else if (before[path]) plan.ledger[path] = before[path];
  }
  return plan;
}

export function applyPlan(project: Project, { writes, removals, ledger }: WritePlan): void {
  for (const [file, content] of writes) writeAtomically(file, content);
  for (const file of removals) rmSync(file, { force: true });
  if (JSON.stringify(ledger) !== JSON.stringify(readLedger(project)))
    writeAtomically(ledgerFileOf(project), JSON.stringify(ledger));
}

/** The files that a commit would have wrong. One that git ignores may be missing, as it is in a fresh clone. */
export function staleFiles({ root, cacheFolder }: Project, { writes, removals }: WritePlan): string[] {
  const files = [...writes.keys(), ...removals].filter((file) => !isInside(cacheFolder, file));
  const ignored = ignoredByGit(
    root,
    files.filter((file) => !isFile(file)),
  );
  return files.filter((file) => !ignored.has(file));
}
