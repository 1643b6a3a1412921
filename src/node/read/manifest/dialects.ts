import { editorDataDialect } from './dialect-editor-data.js';
import { modulesDialect } from './dialect-modules.js';
import { stencilDialect } from './dialect-stencil.js';
import { tagsDialect } from './dialect-tags.js';
import { webTypesDialect } from './dialect-web-types.js';
import type { Dialect } from './dialect.js';

/** The formats that are read. A file that fits several gives the modules of each. */
export const dialects: Dialect[] = [
  modulesDialect,
  tagsDialect,
  stencilDialect,
  webTypesDialect,
  editorDataDialect,
];
