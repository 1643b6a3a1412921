import { resolve } from 'node:path';
import { UserError } from '../base/diagnostics.js';
import { isOutputOf, isTagbookSite } from '../base/site-marker.js';
import { serveFolder } from '../host/serve-folder.js';
import { loadProject } from '../project/project.js';

export async function preview(flags: { config?: string; out?: string; port?: number }): Promise<void> {
  const folder = flags.out ? resolve(flags.out) : (await loadProject(flags)).out;
  if (!isTagbookSite(folder) && !isOutputOf('diffReport', folder) && !isOutputOf('testReport', folder)) {
    const remedy = 'Run `tagbook build` first, or name the folder with --out.';
    throw new UserError({ code: 'no-site', file: folder, message: 'There is no built site here.', remedy });
  }
  console.log(`The catalog is at ${(await serveFolder(folder, flags.port)).url}`);
}
