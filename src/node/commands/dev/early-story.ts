import type { SiteFile } from '../../base/site-file.js';
import { Bundler } from '../../bundle/bundle.js';
import type { Generated } from '../../generate/generated.js';
import { Pipeline } from '../../pipeline.js';
import type { Project } from '../../project/project.js';
import { devRegistry } from './dev-registry.js';
import { narrowProject } from './narrow-project.js';

/** One component, made from its own files alone. */
export interface EarlyStory {
  componentId: string;
  generated: Generated;
  bundle: Map<string, SiteFile>;
}

async function makeEarly(whole: Project, componentId: string): Promise<EarlyStory | undefined> {
  const project = await narrowProject(whole, componentId);
  if (!project) return undefined;
  const generated = await new Pipeline(project).generate();
  const component = generated.components.find(({ id }) => id === componentId);
  // A generated story is composed of its element's family, which may have been left out.
  if (!component?.storyFile && !component?.stories.some(({ adapter }) => adapter)) return undefined;
  const registry = devRegistry(generated, () => true);
  const { files, broken } = await new Bundler(project, 'dev').bundle(generated, registry);
  return broken.size ? undefined : { componentId, generated, bundle: files };
}

/** Nothing, unless all goes well. A fault may come of a file that was left out, and the whole project will tell. */
export function earlyStoryOf(project: Project, componentId: string): Promise<EarlyStory | undefined> {
  return makeEarly(project, componentId).catch(() => undefined);
}
