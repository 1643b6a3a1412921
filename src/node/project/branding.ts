import { resolve } from 'node:path';
import { UserError } from '../base/diagnostics.js';
import { isFile } from '../base/paths.js';
import { placeOf } from '../base/place-of.js';
import { addMedia } from '../base/site-file.js';
import type { Project } from './project.js';

export interface Branding {
  /** Paths in the site. */
  logo?: string;
  favicon?: string;
  media: Map<string, string>;
}

function addImage(
  media: Map<string, string>,
  path: string | undefined,
  { base, configFiles }: Project,
): string | undefined {
  if (path === undefined) return undefined;
  const file = resolve(base, path);
  if (isFile(file)) return addMedia(media, file);
  throw new UserError({
    code: 'missing-file',
    ...placeOf(configFiles.at(-1) ?? base, path),
    message: `The image "${path}" does not exist.`,
    remedy: 'Give its path from the config file.',
  });
}

export function brandingOf(project: Project): Branding {
  const media = new Map<string, string>();
  const logo = addImage(media, project.config.logo, project);
  const favicon = addImage(media, project.config.favicon, project);
  return { logo, favicon: favicon ?? logo, media };
}
