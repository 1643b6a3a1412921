import { escapePath } from 'tinyglobby';
import { diagnosticsOf, type Diagnostic } from '../../base/diagnostics.js';
import { relativePath } from '../../base/paths.js';
import type { Generated } from '../../generate/generated.js';
import { Pipeline } from '../../pipeline.js';
import type { Project } from '../../project/project.js';

/** Leaving one broken file out may bring the next one's error to light. */
const mostRounds = 5;

/** Generates the project without the files that its errors name, so that the rest can be shown. Nothing is written. */
export async function salvage(project: Project, firstErrors: Diagnostic[]): Promise<Generated | undefined> {
  const exclude = [...(project.config.exclude ?? [])];
  let errors = firstErrors;
  for (let round = 0; round < mostRounds; round++) {
    const brokenFiles = errors.flatMap(({ file }) => file || []);
    if (!brokenFiles.length) break;
    exclude.push(...brokenFiles.map((file) => escapePath(relativePath(project.base, file))));
    try {
      return await new Pipeline({ ...project, config: { ...project.config, exclude } }).generate();
    } catch (error) {
      errors = diagnosticsOf(error);
    }
  }
  return undefined;
}
