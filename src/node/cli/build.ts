import { resolve } from 'node:path';
import { compileAhead } from '../bundle/compile-ahead.js';
import { loadProject, type SourceFlags } from '../config/project.js';
import { UserError } from '../diagnostics.js';
import { isInside } from '../files/paths.js';
import { assertMayReplace, tidyBeside } from '../site/write-site.js';
import { note } from './report.js';

export async function build(flags: SourceFlags & { out?: string; strict?: boolean }): Promise<void> {
  const project = await loadProject(flags);
  const out = flags.out ? resolve(flags.out) : project.out;
  assertMayReplace(out, project.root);
  if (project.publicFolder && isInside(project.publicFolder, out)) {
    const message =
      'The output folder is inside the `public` folder, so each site would hold a copy of the last.';
    throw new UserError({ code: 'output-in-public', file: out, message, remedy: 'Move one of the two.' });
  }
  tidyBeside(out);

  note('Reading elements…');
  const ended = new AbortController();
  const compiling = compileAhead(project, ended.signal);
  try {
    // Loaded only now, so that the other process works while TypeScript loads.
    const { buildSite } = await import('./build-site.js');
    await buildSite(project, { out, strict: flags.strict, compiling });
  } finally {
    ended.abort();
  }
}
