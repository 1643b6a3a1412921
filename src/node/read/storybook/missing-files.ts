// Files that a Storybook's config counts on, and that a script of the project has yet to make.
import { basename, join, posix } from 'node:path';
import { parseFragment } from 'parse5';
import type { Diagnostic } from '../../base/diagnostics.js';
import { isFile, isFolder } from '../../base/paths.js';
import { placeOf } from '../../base/place-of.js';
import { readText } from '../../base/read-text.js';
import type { Project } from '../../project/project.js';
import type { StorybookSetup } from '../../project/storybook/setup.js';
import { attributeOf, elementsIn } from '../examples/html-tree.js';

const code = 'missing-static';
const remedy = "If a script of the project makes it, run that first, as before Storybook's build.";

/** A path from the canvas. One from the host's root may lead to something beside the site. */
const pathFromCanvas = /^(?!\/)[\w@./-]+(?=$|[?#])/;

function missingFolders({ statics, mainFile }: StorybookSetup): Diagnostic[] {
  return statics
    .filter(({ from }) => !isFolder(from) && !isFile(from))
    .map(({ from }) => ({
      code,
      ...placeOf(mainFile, 'staticDirs'),
      message: `\`staticDirs\` names ${from}, which does not exist.`,
      remedy,
    }));
}

/** The scripts and stylesheets that it loads from the site. */
function pathsIn(html: string): string[] {
  return elementsIn(parseFragment(html)).flatMap((element) => {
    if (element.tagName === 'script') return pathFromCanvas.exec(attributeOf(element, 'src'))?.[0] ?? [];
    return (
      (attributeOf(element, 'rel') === 'stylesheet' &&
        pathFromCanvas.exec(attributeOf(element, 'href'))?.[0]) ||
      []
    );
  });
}

function isPublished(path: string, { statics }: StorybookSetup, publicFolder: string | undefined): boolean {
  if (publicFolder && isFile(join(publicFolder, path))) return true;
  return statics.some(({ from, to }) => {
    if (isFile(from)) return posix.normalize(path) === (to || basename(from));
    const inside = posix.relative(`/${to}`, `/${path}`);
    return !inside.startsWith('..') && isFile(join(from, inside));
  });
}

export function missingFiles(setup: StorybookSetup, { publicFolder }: Project): Diagnostic[] {
  const folders = missingFolders(setup);
  // The files in a missing folder would only repeat its warning.
  if (folders.length) return folders;
  const htmlFiles = setup.inputs.filter((file) => file.endsWith('.html') && isFile(file));
  return pathsIn(setup.head + setup.body)
    .filter((path) => !isPublished(path, setup, publicFolder))
    .map((path) => ({
      code,
      ...placeOf(htmlFiles.find((file) => readText(file).includes(path)) ?? setup.mainFile, path),
      message: `The canvas loads ${path}, which is in no folder of \`staticDirs\`.`,
      remedy,
    }));
}
