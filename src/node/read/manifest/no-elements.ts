import type { Diagnostic } from '../../base/diagnostics.js';
import { relativePath } from '../../base/paths.js';
import type { Project } from '../../project/project.js';
import type { Analysis } from './analyse-sources.js';
import type { Declaration, Manifest } from './manifest.js';

const maxNamedClasses = 10;

function remedyFor(untagged: Declaration[], hasSources: boolean): string {
  if (!untagged.length)
    return 'Name a library with --package NAME or --manifest FILE, or give `sources` in tagbook.config.ts.';
  const names = untagged.slice(0, maxNamedClasses).map(({ name, module }) => `${name} (${module.path})`);
  const advice = hasSources
    ? 'Register each with customElements.define(), or give it a `@tag` JSDoc comment.'
    : 'Copy the manifest, give each class its "tagName", and name the copy with --manifest FILE.';
  return `These classes have no tag: ${names.join(', ')}.\n${advice}`;
}

/** The error for a project in which no element was found. */
export function noElements(
  project: Project,
  manifests: Manifest[],
  untagged: Declaration[],
  analysis?: Analysis,
): Diagnostic {
  const globs = project.config.sources?.join(', ') ?? 'the project';
  const places = manifests.map(({ file, isAnalysed }) =>
    isAnalysed ? `${analysis?.sources.size} source files in ${globs}` : relativePath(project.root, file),
  );
  return {
    code: 'no-elements',
    message: `No custom element was found${project.config.tags ? ' that `tags` lets in' : ''}. Looked in ${places.join(' and ')}.`,
    remedy: remedyFor(untagged, !!analysis),
  };
}

/** The error for a package that has no manifest, and no element in its other files either. */
export function nothingInPackage({ file, packageName }: Manifest): Diagnostic {
  return {
    code: 'missing-manifest',
    file,
    message:
      `The package "${packageName}" has no manifest, and no custom element was found in its Stencil output, ` +
      'web-types, editor data, types or scripts.',
    remedy:
      'Check that this is the package with the elements, and that it is built. ' +
      'Otherwise write a manifest that lists them, and name it with --manifest FILE.',
  };
}
