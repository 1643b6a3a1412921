import { modulesDialect } from './dialect-modules.js';
import { tagsDialect } from './dialect-tags.js';
import type { Dialect } from './dialect.js';

/** The formats that are read. A file that fits several gives the modules of each. */
export const dialects: Dialect[] = [modulesDialect, tagsDialect];
