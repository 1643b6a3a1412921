import type { SiteFiles } from '../base/site-file.js';
import type { Contents } from '../read/contents.js';
import type { GeneratedFiles } from './run-generators.js';

/** The project with its generated modules and its docs, ready to be bundled. */
export interface Generated extends Contents {
  files: GeneratedFiles;
  docs: SiteFiles;
}
