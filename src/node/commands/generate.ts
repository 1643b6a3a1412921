import { UserError } from '../base/diagnostics.js';
import { formatDiagnostic } from '../base/format-diagnostics.js';
import { applyPlan, planWrites, staleFiles } from '../generate/write-generated.js';
import { Pipeline } from '../pipeline.js';
import { loadProject, type SourceFlags } from '../project/project.js';
import { LiveProject } from './shared/live-project.js';
import { count, note, warn } from './shared/report.js';

async function watch(live: LiveProject): Promise<void> {
  const report = (): void => {
    for (const error of live.errors) note(formatDiagnostic(error, 'error'));
    note(live.errors.length ? 'Waiting for a change…' : 'Up to date. Watching…');
  };
  await live.start({ onUpdate: report });
  warn(live.generated?.warnings ?? []);
  report();
}

function assertNoneStale(files: string[]): void {
  if (!files.length) return;
  const message = 'The file is out of date.';
  const remedy = 'Run `tagbook generate` and commit the result.';
  throw new UserError(...files.map((file) => ({ code: 'stale', file, message, remedy })));
}

export async function generate(flags: SourceFlags & { watch?: boolean; check?: boolean }): Promise<void> {
  const project = await loadProject(flags);
  if (flags.watch) return watch(new LiveProject(flags, project));
  const generated = await new Pipeline(project).generate();
  const plan = planWrites(generated);
  warn([...generated.warnings, ...plan.warnings]);
  if (flags.check) {
    assertNoneStale(staleFiles(project, plan));
    console.log('Generated files are up to date.');
    return;
  }
  applyPlan(project, plan);
  const components = count(generated.components.length, 'component');
  console.log(`${components}: ${count(plan.writes.size, 'file')} written, ${plan.removals.length} removed.`);
}
