import { bundle } from '../bundle/bundle.js';
import { Compiler } from '../bundle/compile.js';
import type { Project } from '../config/project.js';
import { UserError } from '../diagnostics.js';
import { Cache, codeCacheName } from '../files/cache.js';
import { relativePath } from '../files/paths.js';
import { applyPlan, planWrites } from '../generate/write-generated.js';
import { Pipeline } from '../pipeline.js';
import { siteFiles } from '../site/site-files.js';
import { writeSite } from '../site/write-site.js';
import { count, note, noteStylesheets, warn } from './report.js';

interface BuildOptions {
  out: string;
  strict?: boolean;
  /** The cache of compiled code is being filled until this resolves. */
  compiling: Promise<void>;
}

export async function buildSite(project: Project, { out, strict, compiling }: BuildOptions): Promise<void> {
  const docsCache = new Cache<string>(project.cacheFolder, 'docs');
  const generated = await new Pipeline(project).generate(docsCache);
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
  if (strict && broken.length) throw new UserError(...broken);
  warn(warnings);

  writeSite(out, siteFiles(generated, bundled));
  docsCache.save();
  const stories = count(components.flatMap((component) => component.stories).length, 'story', 'stories');
  console.log(
    `Built ${count(components.length, 'component')} and ${stories} into ${relativePath('.', out)}/`,
  );
}
