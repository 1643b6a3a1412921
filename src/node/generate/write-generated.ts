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
import type { Analysis } from '../read/manifest/analyse-sources.js';
import { hasHeader } from './code.js';
import type { Generated } from './generated.js';
import type { GeneratedFiles } from './run-generators.js';

/** What it takes to make the disk agree with the generators. */
export interface WritePlan {
  writes: Map<string, string>;
  removals: string[];
  /** The hash of each generated file, by which one without a header is known to be ours. */
  ledger: Record<string, string>;
  warnings: Diagnostic[];
}

const notOurs = {
  code: 'not-ours',
  message: 'Tagbook did not write this file, so it will not overwrite it.',
};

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
  if (!typesFile.endsWith('.stories.g.ts')) return false;
  return ['ts', 'tsx', 'js', 'mjs'].some((end) => isFile(typesFile.replace(/\.g\.ts$/, `.${end}`)));
}

class Planner {
  readonly plan: WritePlan = { writes: new Map(), removals: [], ledger: {}, warnings: [] };
  private readonly lastLedger: Record<string, string>;

  constructor(private readonly project: Project) {
    this.lastLedger = readLedger(project);
  }

  private isOurs(file: string, text: string): boolean {
    const { root, cacheFolder } = this.project;
    return (
      isInside(cacheFolder, file) ||
      hasHeader(text) ||
      this.lastLedger[relativePath(root, file)] === hashOf(text)
    );
  }

  /** Returns false, and plans nothing, if someone else's file is in the way. */
  private write(file: string, text: string): boolean {
    const current = isFile(file) ? readText(file) : undefined;
    if (current === text) return true;
    if (current !== undefined && !this.isOurs(file, current)) return false;
    this.plan.writes.set(file, text);
    return true;
  }

  addFile(file: string, content: string): void {
    const text = content.replace(/\r\n?/g, '\n');
    if (!this.write(file, text))
      throw new UserError({ ...notOurs, file, remedy: 'Move or delete it, and run the command again.' });
    this.plan.ledger[relativePath(this.project.root, file)] = hashOf(text);
  }

  /** The manifest is the project's to publish. It stays out of the ledger, so that it is never removed. */
  addManifest({ file, json, skipped, configFiles }: Analysis): void {
    // While an element does not parse, the old manifest stays, or the element would lose its API there.
    if (skipped.some(({ tag }) => tag)) return;
    if (this.write(file, `${JSON.stringify({ generator: 'tagbook', ...json }, null, 2)}\n`)) return;
    const runsAnalyzerItself = configFiles.length > 0 || !!readPackageJson(this.project.root).customElements;
    const remedy = 'Delete it to have Tagbook keep it fresh, or use it with --manifest.';
    if (!runsAnalyzerItself) this.plan.warnings.push({ ...notOurs, file, remedy });
  }

  /** Removes what an earlier run wrote and this one does not. */
  removeAllBut(wanted: GeneratedFiles): void {
    const { root, cacheFolder, isNarrowed } = this.project;
    const listed = Object.keys(this.lastLedger).map((path) => resolve(root, path));
    const strays = findFiles(this.project, { globs: undefined, fallback: ['**/*.stories.g.ts'] });
    for (const file of new Set([...listed, ...strays])) {
      if (wanted.has(file) || !isInside(root, file) || !isFile(file) || !this.isOurs(file, readText(file)))
        continue;
      // With flags that choose other elements, the project's own generated files are still needed.
      const isNeeded = (isNarrowed && !isInside(cacheFolder, file)) || hasStoryFile(file);
      const path = relativePath(root, file);
      if (!isNeeded) this.plan.removals.push(file);
      else if (this.lastLedger[path]) this.plan.ledger[path] = this.lastLedger[path];
    }
  }
}

export function planWrites({ project, files, analysis }: Generated): WritePlan {
  const planner = new Planner(project);
  for (const [file, content] of files) planner.addFile(file, content);
  if (analysis) planner.addManifest(analysis);
  planner.removeAllBut(files);
  return planner.plan;
}

export function applyPlan(project: Project, { writes, removals, ledger }: WritePlan): void {
  for (const [file, content] of writes) writeAtomically(file, content);
  for (const file of removals) rmSync(file, { force: true });
  // A Storybook project needs no `init`, which would add the folder to the project's own list.
  const ignoreFile = join(project.cacheFolder, '.gitignore');
  if (!isFile(ignoreFile)) writeAtomically(ignoreFile, '*\n');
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
