import type { ComponentEntry } from '../../../model/catalog.js';
import type { ElementModel } from '../../../model/elements.js';

/** A component as a generator sees it. Paths are absolute. */
export interface GeneratorComponent extends ComponentEntry {
  model?: Pick<
    ElementModel,
    | 'tag'
    | 'className'
    | 'description'
    | 'args'
    | 'slots'
    | 'events'
    | 'methods'
    | 'cssProperties'
    | 'cssParts'
    | 'cssStates'
  >;
  /** The story file if there is one, else the file of the element's class. */
  file?: string;
  /** Where the type of the element's class can be imported from. */
  classImport?: { file: string; name: string };
}

export interface GeneratorDeclaration {
  name: string;
  kind: 'class' | 'property' | 'method' | 'function' | 'variable' | 'type';
  /** The class that a property or method is in. */
  className?: string;
  /** What follows the JSDoc tag. */
  text: string;
  file: string;
  line: number;
  column: number;
}

export interface GeneratorContext<Options = unknown> {
  options: Options;
  /** The project's folder. */
  root: string;
  /** Writes a file in the project, by its path from the root. */
  write(path: string, content: string): void;
  /** Writes a file under `.tagbook/`. */
  writeCache(path: string, content: string): void;
  /** How the file `importer`, given from the root, would import `file`. */
  importPath(importer: string, file: string): string;
  /** Fails the run with an error at the component or declaration in hand. */
  error(message: string, remedy?: string): void;
}

export interface FileContext<Options = unknown> extends GeneratorContext<Options> {
  /** Writes `NAME` + `suffix` beside the source, where the source is `NAME.ts` or `NAME.stories.ts`. */
  writeBeside(suffix: string, content: string): void;
}

export interface ComponentContext<Options = unknown> extends FileContext<Options> {
  /** Adds code to the story file's `.stories.g.ts`. It does nothing for a component that has none. */
  addSection(code: string): void;
}

export interface Generator<Options = unknown> {
  name: string;
  /** Lower runs first, and its sections come first. The built-in generators have 0; the default is 1. */
  order?: number;
  /** Globs, relative to the config file, of the source and story files that it runs for. */
  include?: string[];
  exclude?: string[];
  options?: Options;
  /** Runs for each component, and in a watching command again only when that component has changed. */
  component?(component: GeneratorComponent, context: ComponentContext<Options>): void | Promise<void>;
  /** Runs once, with every component. */
  catalog?(components: GeneratorComponent[], context: GeneratorContext<Options>): void | Promise<void>;
  /** The JSDoc tag, without `@`, that `declaration` runs for. */
  jsdocTag?: string;
  declaration?(declaration: GeneratorDeclaration, context: FileContext<Options>): void | Promise<void>;
}
