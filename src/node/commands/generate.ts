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

export async function generate(flags: SourceFlags & { watch?: boolean; check?: boolean }): Promise<void> {
  const project = await loadProject(flags);
  if (flags.watch) return watch(new LiveProject(flags, project));
  const generated = await new Pipeline(project).generate();
  const plan = planWrites(generated);
  warn([...generated.warnings, ...plan.warnings]);
  if (flags.check) {
    const remedy = 'Run `tagbook generate` and commit the result.';
    const stale = staleFiles(project, plan).map((file) => ({
      code: 'stale',
      file,
      message: 'The file is out of date.',
      remedy,
    }));
    if (stale.length) throw new UserError(...stale);
    return console.log('Generated files are up to date.');
  }
  applyPlan(project, plan);
  console.log(
    `${count(generated.components.length, 'component')}: ${count(plan.writes.size, 'file')} written, ${plan.removals.length} removed.`,
  );
}
