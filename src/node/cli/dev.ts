import { loadProject, type SourceFlags } from '../config/project.js';
import { startDev } from '../serve/dev-server.js';
import { LiveProject } from '../serve/live-project.js';
import { note, noteStylesheets, warn } from './report.js';

export async function dev(flags: SourceFlags & { port?: number }): Promise<void> {
  const live = new LiveProject(flags, await loadProject(flags));
  const { url } = await startDev(live, flags.port, note);
  if (live.generated) {
    noteStylesheets(live.generated);
    warn(live.generated.warnings);
  }
  console.log(`The catalog is at ${url}`);
}
