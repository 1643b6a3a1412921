import { resolve } from 'node:path';
import { bundle } from '../bundle/bundle.js';
import { codeCacheName, Compiler } from '../bundle/compile.js';
import { compileAhead } from '../bundle/compile-ahead.js';
import { loadProject, type SourceFlags } from '../config/project.js';
import { UserError } from '../diagnostics.js';
import { Cache } from '../files/cache.js';
import { isInside, relativePath } from '../files/paths.js';
import { applyPlan, planWrites } from '../generate/write-generated.js';
import { Pipeline } from '../pipeline.js';
import { siteFiles } from '../site/site-files.js';
import { assertMayReplace, tidyBeside, writeSite } from '../site/write-site.js';
import { count, note, noteStylesheets, warn } from './report.js';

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
  const docsCache = new Cache<string>(project.cacheFolder, 'docs');
  const failed = new AbortController();
  const compiling = compileAhead(project, failed.signal);
  const generated = await new Pipeline(project).generate(docsCache).catch((error: unknown) => {
    failed.abort();
    throw error;
  });
  const plan = planWrites(generated);
  applyPlan(project, plan);
  noteStylesheets(generated);

  const { components } = generated;
  note(`Bundling ${count(components.length, 'component')}…`);
  await compiling;
  const cache = new Cache<string>(project.cacheFolder, codeCacheName);
  const bundled = await bundle({ generated, compiler: new Compiler(false, cache) });
  cache.save();
  const warnings = [...generated.warnings, ...plan.warnings, ...bundled.warnings];
  const broken = warnings.filter(({ code }) => code === 'broken-element' || code === 'module-not-found');
  if (flags.strict && broken.length) throw new UserError(...broken);
  warn(warnings);

  writeSite(out, siteFiles(generated, bundled));
  docsCache.save();
  const stories = count(components.flatMap((component) => component.stories).length, 'story', 'stories');
  console.log(
    `Built ${count(components.length, 'component')} and ${stories} into ${relativePath('.', out)}/`,
  );
}
