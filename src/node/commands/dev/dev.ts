import type { Access } from '../../host/addresses.js';
import { loadProject, type SourceFlags } from '../../project/project.js';
import { LiveProject } from '../shared/live-project.js';
import { note, noteAccess, noteStylesheets } from '../shared/report.js';
import { withProgress } from '../shared/show-progress.js';
import { startDev } from './dev-server.js';
import { openInBrowser } from './open-in-browser.js';

export async function dev(flags: SourceFlags & Access & { port?: number; open?: boolean }): Promise<void> {
  const live = new LiveProject(flags, await loadProject(flags));
  const { url } = await withProgress(() => startDev(live, flags.port, note, flags));
  if (live.generated) noteStylesheets(live.generated);
  noteAccess(flags);
  console.log(`The catalog is at ${url}`);
  if (flags.open) openInBrowser(url, note);
}
