import { loadProject, type SourceFlags } from '../../project/project.js';
import { LiveProject } from '../shared/live-project.js';
import { note, noteStylesheets, warn } from '../shared/report.js';
import { startDev } from './dev-server.js';

export async function dev(flags: SourceFlags & { port?: number }): Promise<void> {
  const live = new LiveProject(flags, await loadProject(flags));
  const { url } = await startDev(live, flags.port, note);
  if (live.generated) {
    noteStylesheets(live.generated);
    warn(live.generated.warnings);
  }
  console.log(`The catalog is at ${url}`);
}
