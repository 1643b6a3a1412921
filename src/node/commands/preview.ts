import { resolve } from 'node:path';
import { UserError } from '../base/diagnostics.js';
import { isOutputOf, isTagbookSite } from '../base/site-marker.js';
import type { Access } from '../host/addresses.js';
import { serveFolder } from '../host/serve-folder.js';
import { loadProject } from '../project/project.js';
import { noteAccess } from './shared/report.js';

interface PreviewFlags extends Access {
  config?: string;
  out?: string;
  port?: number;
}

export async function preview(flags: PreviewFlags): Promise<void> {
  const folder = flags.out ? resolve(flags.out) : (await loadProject(flags)).out;
  if (!isTagbookSite(folder) && !isOutputOf('diffReport', folder) && !isOutputOf('testReport', folder)) {
    const remedy = 'Run `tagbook build` first, or name the folder with --out.';
    throw new UserError({ code: 'no-site', file: folder, message: 'There is no built site here.', remedy });
  }
  const { url } = await serveFolder(folder, flags.port, { host: flags.host, allowsAnyName: true });
  noteAccess(flags);
  console.log(`The catalog is at ${url}`);
}
