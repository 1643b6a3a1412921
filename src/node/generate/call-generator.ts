import { dirname, join, resolve } from 'node:path';
import { messageOf, type Diagnostic, type Place } from '../base/diagnostics.js';
import { importPath, isInside, isInstalled } from '../base/paths.js';
import type { ComponentContext, Generator } from '../project/config/generator.js';
import type { Project } from '../project/project.js';
import { stemOf } from '../read/stories/story-files.js';

export interface Output {
  generator: string;
  files: { file: string; content: string; isSection?: boolean }[];
  errors: Diagnostic[];
}

interface Call {
  project: Project;
  generator: Generator;
  /** Where an error is reported. Finding it may read a file, so it waits for one. */
  place: () => Place;
  /** The file that `writeBeside` writes beside. */
  source?: string;
  /** The file that `addSection` adds to. */
  sectionFile?: string;
}

/** Runs one of a generator's hooks, and gathers what it writes. Nothing reaches the disk here. */
export async function callGenerator(
  { project, generator, place, source, sectionFile }: Call,
  hook: (context: ComponentContext) => unknown,
): Promise<Output> {
  const { root, cacheFolder } = project;
  const output: Output = { generator: generator.name, files: [], errors: [] };
  const error = (message: string, remedy?: string): void => {
    output.errors.push({ code: 'generator', ...place(), message: `${generator.name}: ${message}`, remedy });
  };
  const add = (file: string, content: string, isSection = false): void => {
    if (typeof content === 'string') output.files.push({ file, content, isSection });
    else error("A file's content must be a string.", 'Turn data into text with JSON.stringify.');
  };
  const writeIn = (folder: string, path: string, content: string): void => {
    const file = resolve(folder, path);
    if (file !== folder && isInside(folder, file) && !isInstalled(file.slice(folder.length)))
      add(file, content);
    else
      error(
        `"${path}" is not a place that it may write to.`,
        'Give a path inside the project, outside node_modules.',
      );
  };
  try {
    await hook({
      options: generator.options,
      root,
      error,
      write: (path, content) => writeIn(root, path, content),
      writeCache: (path, content) => writeIn(cacheFolder, path, content),
      writeBeside: (suffix, content) =>
        writeIn(root, join(dirname(source ?? '/'), stemOf(source ?? '') + suffix), content),
      addSection(content) {
        if (sectionFile) add(sectionFile, content, true);
      },
      importPath: (importer, file) => importPath(resolve(root, importer), file),
    });
  } catch (thrown) {
    error(messageOf(thrown), 'Mend the generator, or leave this file out with its `exclude`.');
  }
  return output;
}
