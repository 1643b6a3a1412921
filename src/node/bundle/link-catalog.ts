import { messageOf, type Diagnostic } from '../base/diagnostics.js';
import { viteSkipped, type ViteSetup } from '../project/toolchain/vite-setup.js';
import type { Contents } from '../read/contents.js';
import type { LinkOptions } from './job.js';
import { judgeFaults } from './judge-faults.js';
import { linkWithSpares } from './link-with-spares.js';
import { link, type Linked } from './link.js';

export interface LinkedCatalog {
  linked: Linked;
  /** The ids of the components that cannot be shown. */
  broken: Set<string>;
  warnings: Diagnostic[];
}

/** Gives nothing if Tagbook's config names a Vite config, or if linking without Vite meets a fault too. */
async function retryWithoutVite(
  options: LinkOptions,
  vite: ViteSetup,
  cause: string,
): Promise<LinkedCatalog | undefined> {
  if (options.project.viteConfig) return undefined;
  const linked = await link(options).catch(() => undefined);
  if (!linked || linked.faults.length > 0) return undefined;
  return { linked, broken: new Set(), warnings: [viteSkipped(vite.file, cause), ...linked.warnings] };
}

/** Links the catalog and judges its faults. A project that builds without Vite must not fail because it has one. */
export async function linkCatalog(
  contents: Contents,
  options: LinkOptions,
  vite: ViteSetup | undefined,
): Promise<LinkedCatalog> {
  try {
    const { linked, contents: asLinked } = await linkWithSpares(contents, { ...options, vite });
    const { broken, warnings } = judgeFaults(asLinked, linked.faults);
    const [fault] = warnings;
    // `rollupPlugins` may have been written to stand in for Vite's plugins, and compile what Vite compiles again.
    if (vite && fault && options.project.config.rollupPlugins?.length) {
      const retried = await retryWithoutVite(options, vite, fault.message);
      if (retried) return retried;
    }
    return { linked, broken, warnings: [...linked.warnings, ...warnings] };
  } catch (error) {
    if (!vite) throw error;
    const firstLine = messageOf(error).replace(/\n.*/s, '');
    const retried = await retryWithoutVite(options, vite, firstLine);
    if (!retried) throw error;
    return retried;
  }
}
