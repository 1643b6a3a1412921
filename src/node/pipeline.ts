import { Cache } from './base/cache.js';
import { collectGarbage } from './base/collect-garbage.js';
import type { OnErrors } from './base/diagnostics.js';
import type { GiveWay } from './base/progress.js';
import type { SiteFiles } from './base/site-file.js';
import { Bundler, type Bundle } from './bundle/bundle.js';
import { DocsWriter } from './docs/docs-writer.js';
import type { Generated } from './generate/generated.js';
import { runGenerators, type Memo } from './generate/run-generators.js';
import type { Project } from './project/project.js';
import type { Contents } from './read/contents.js';
import { readProject } from './read/read-project.js';
import { makeReaders, type Readers } from './read/readers.js';
import { siteFiles } from './site/site-files.js';

interface RunOptions {
  docsCache?: Cache<string>;
  giveWay?: GiveWay;
}

/** The steps from a project to its site, in order and in memory. A second run redoes only what has changed. */
export class Pipeline {
  private readonly readers: Readers;
  private readonly memo: Memo = new Map();
  private readonly docsWriter: DocsWriter;

  /** With `onErrors`, a fault in a page, a story file or a board goes there, and the run goes on without that part. */
  constructor(
    readonly project: Project,
    onErrors?: OnErrors,
  ) {
    this.readers = makeReaders(project, onErrors);
    this.docsWriter = new DocsWriter(onErrors);
  }

  /** Sources, manifests, story files and pages. */
  read(giveWay?: GiveWay): Promise<Contents> {
    return readProject(this.project, this.readers, giveWay);
  }

  /** Reads, then makes the story modules and the docs. */
  async generate({ docsCache, giveWay }: RunOptions = {}): Promise<Generated> {
    const { contents, docs } = await this.docsWriter.write(await this.read(giveWay), docsCache);
    const files = await runGenerators(contents, this.memo);
    return { ...contents, docs, files };
  }

  /** Links every component's code. */
  async bundle(generated: Generated): Promise<Bundle> {
    // Syntax trees and types are half of the heap, and the bundler's native memory would come on top of them.
    collectGarbage();
    const codeCache = new Cache<string>(this.project.cacheFolder, 'code');
    const bundle = await new Bundler(this.project, 'site', codeCache).bundle(generated);
    codeCache.save();
    return bundle;
  }

  /** The files to publish. */
  site(generated: Generated, bundle: Bundle): SiteFiles {
    return siteFiles(generated, bundle);
  }
}
