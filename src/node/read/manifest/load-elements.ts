import { join } from 'node:path';
import type { ElementModel } from '../../../model/elements.js';
import type { Cache } from '../../base/cache.js';
import { UserError, type Diagnostic } from '../../base/diagnostics.js';
import { readPackageJson } from '../../base/packages.js';
import { compareText, isFile, relativePath } from '../../base/paths.js';
import { placeOf } from '../../base/place-of.js';
import { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';
import { isStencilSource, StencilOutput } from '../../project/toolchain/stencil.js';
import type { ClassFacts, KnobTag } from '../types/class-facts.js';
import type { TypeReader } from '../types/type-reader.js';
import { analyseSources, type Analysis } from './analyse-sources.js';
import { configOfElement, correctArgs, tagFilter } from './corrections.js';
import { definitionsOf } from './definitions.js';
import { findTags } from './find-tags.js';
import { flatten } from './flatten.js';
import { Locator } from './locate.js';
import type { Declaration, FoundTag, Loose, Manifest } from './manifest.js';
import { knobTagsOf } from './read-args.js';
import { readElement } from './read-element.js';
import { readManifest, readPackageManifest, toManifest } from './read-manifest.js';
import { References } from './references.js';
import { untaggedClasses } from './sources/untagged-classes.js';

/** An element, and where its code is. */
export interface SourcedElement {
  model: ElementModel;
  packageName?: string;
  packageFolder: string;
  isThirdParty: boolean;
  /** The module path that the manifest gives for the class. */
  modulePath: string;
  classFile?: string;
  /** Files that may register the tag, likeliest first. */
  definitions: string[];
  register?: string;
  types?: Pick<ClassFacts, 'import' | 'isGeneric' | 'scope'>;
  /** By arg name. */
  knobTags: Record<string, KnobTag>;
}

export interface Elements {
  elements: SourcedElement[];
  warnings: Diagnostic[];
  analysis?: Analysis;
  /** To throw if no story file makes up for the lack of elements. */
  emptyError?: UserError;
}

function noElements(
  project: Project,
  manifests: Manifest[],
  untagged: Declaration[],
  analysis?: Analysis,
): Diagnostic {
  const globs = project.config.sources?.join(', ') ?? 'the project';
  const places = manifests.map(({ file, isAnalysed }) =>
    isAnalysed ? `${analysis?.sources.size} source files in ${globs}` : relativePath(project.root, file),
  );
  const names = untagged.slice(0, 10).map(({ name, module }) => `${name} (${module.path})`);
  const inSource = 'Register each with customElements.define(), or give it a `@tag` JSDoc comment.';
  const inManifest =
    'Copy the manifest, give each class its "tagName", and name the copy with --manifest FILE.';
  return {
    code: 'no-elements',
    message: `No custom element was found${project.config.tags ? ' that `tags` lets in' : ''}. Looked in ${places.join(' and ')}.`,
    remedy: names.length
      ? `These classes have no tag: ${names.join(', ')}.\n${analysis ? inSource : inManifest}`
      : 'Name a library with --package NAME or --manifest FILE, or give `sources` in tagbook.config.ts.',
  };
}

function configuredModule(project: Project, specifier: string, manifest: Manifest): string {
  const inPackage = join(manifest.folder, specifier.replace(`${manifest.packageName}/`, ''));
  const file =
    new Resolver('code', project.aliases).resolve(specifier, join(project.base, 'config.js')) ??
    (isFile(inPackage) && inPackage);
  if (file) return file;
  throw new UserError({
    code: 'unresolved-import',
    ...placeOf(project.configFiles.at(-1) ?? project.root, specifier),
    message: `The module "${specifier}" under \`elements\` does not exist.`,
    remedy: 'Give a path from the config file, starting with ./, or the specifier of an installed package.',
  });
}

export async function loadElements(
  project: Project,
  readers: { analysis: Cache<Loose>; types: TypeReader },
): Promise<Elements> {
  const { root, config } = project;
  const analysis = project.analysesSources ? await analyseSources(project, readers.analysis) : undefined;
  const own = {
    folder: root,
    packageName: readPackageJson(root).name,
    isAnalysed: true,
    isThirdParty: false,
  };
  const manifests = [
    ...(analysis ? [toManifest(analysis.json, { ...own, file: analysis.file })] : []),
    ...project.manifests.map((file) => readManifest(file)),
    ...[...new Set(project.packages)].map((name) => readPackageManifest(name, root)),
  ];
  const references = new References(manifests);
  const isWanted = tagFilter(config);
  const warnings: Diagnostic[] = [...(analysis?.skipped ?? [])];
  const untagged: Declaration[] = [];
  const computed = new Set(analysis?.classes.filter((each) => each.hasComputedTag).map(({ raw }) => raw));
  const byTag = new Map<string, FoundTag & { manifest: Manifest; locator: Locator }>();
  for (const manifest of manifests) {
    const locator = new Locator(manifest);
    const search = findTags(manifest, references, locator, computed);
    warnings.push(...search.warnings);
    untagged.push(...search.untagged);
    for (const found of search.tags)
      if (isWanted(found.tag) && !byTag.has(found.tag)) byTag.set(found.tag, { ...found, manifest, locator });
  }
  warnings.push(...untaggedClasses(analysis?.classes ?? []));

  const located = [...byTag.values()]
    .sort((a, b) => compareText(a.tag, b.tag))
    .map((found) => {
      const home = found.declaration?.module;
      const locator = !home || home.manifest === found.manifest ? found.locator : new Locator(home.manifest);
      const classFile = found.declaration && locator.classFile(found.declaration);
      const code = classFile ?? locator.packageRoot;
      return { ...found, classFile, typesFile: home && code && locator.types(code) };
    });
  const typed = located.filter(({ typesFile }) => typesFile);
  const answers = readers.types.classes(
    typed.map((each) => ({ file: each.typesFile ?? '', className: each.declaration?.name ?? '' })),
  );
  const factsByTag = new Map(typed.map(({ tag }, index) => [tag, answers[index]]));

  const stencil = new StencilOutput();
  const elements = located.map((found): SourcedElement => {
    const { tag, declaration, manifest, locator, classFile } = found;
    const facts = factsByTag.get(tag);
    const model = readElement(tag, declaration, flatten(declaration, references), facts);
    const corrections = configOfElement(config, tag);
    correctArgs(model, corrections);
    const stencilSource = !corrections.module && classFile && isStencilSource(classFile) && classFile;
    const findDefinitions = (): string[] => {
      if (corrections.module) return [configuredModule(project, corrections.module, manifest)];
      if (stencilSource) return [stencil.moduleFor(tag, stencilSource) ?? []].flat();
      return definitionsOf(found, locator, !!manifest.isAnalysed);
    };
    const definitions = findDefinitions();
    const stencilProblem = stencilSource && stencil.problemWith(tag, stencilSource, definitions[0]);
    const modulePath = (declaration?.module ?? found.definedIn)?.path ?? '';
    if (stencilProblem) warnings.push(stencilProblem);
    else if (!definitions.length) {
      const remedy = `Name it under elements["${tag}"].module in tagbook.config.ts, or register the tag in preview.ts.`;
      warnings.push({
        code: 'module-not-found',
        file: manifest.file,
        tag,
        message: `No code that can run was found for <${tag}> at "${modulePath}".`,
        remedy,
      });
    }
    const { packageName, folder: packageFolder, isThirdParty } = manifest;
    const types = facts && { import: facts.import, isGeneric: facts.isGeneric, scope: facts.scope };
    return {
      model,
      packageName,
      packageFolder,
      isThirdParty,
      modulePath,
      classFile,
      definitions,
      register: corrections.register,
      types,
      knobTags: knobTagsOf(model.args, facts),
    };
  });
  return {
    elements,
    warnings,
    analysis,
    emptyError: elements.length
      ? undefined
      : new UserError(noElements(project, manifests, untagged, analysis), ...(analysis?.skipped ?? [])),
  };
}
