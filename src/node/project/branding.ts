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

export function brandingOf({ config, base, configFiles }: Project): Branding {
  const media = new Map<string, string>();
  const [logo, favicon] = [config.logo, config.favicon].map((path) => {
    if (path === undefined || isFile(resolve(base, path)))
      return path && addMedia(media, resolve(base, path));
    const remedy = 'Give its path from the config file.';
    throw new UserError({
      code: 'missing-file',
      ...placeOf(configFiles.at(-1) ?? base, path),
      message: `The image "${path}" does not exist.`,
      remedy,
    });
  });
  return { logo, favicon: favicon ?? logo, media };
}
