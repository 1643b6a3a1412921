import type { ArgModel, ElementModel } from '../../../model/elements.js';
import type { Cache } from '../../base/cache.js';
import { UserError, type Diagnostic } from '../../base/diagnostics.js';
import { readPackageJson } from '../../base/packages.js';
import { compareText } from '../../base/paths.js';
import type { GiveWay } from '../../base/progress.js';
import { readText } from '../../base/read-text.js';
import type { Project } from '../../project/project.js';
import { isStencilSource, StencilOutput } from '../../project/toolchain/stencil.js';
import type { ClassFacts, KnobTag } from '../types/class-facts.js';
import type { ClassRequest, TypeReader } from '../types/type-reader.js';
import { analyseSources, type Analysis } from './analyse-sources.js';
import { configOfElement, correctArgs, tagFilter } from './corrections.js';
import { configuredModule, definitionsOf } from './definitions.js';
import { findTags } from './find-tags.js';
import { flatten } from './flatten.js';
import { lightStylesOf } from './light-styles.js';
import { Locator } from './locate.js';
import {
  type Declaration,
  type ElementCode,
  type FoundTag,
  type Loose,
  type Manifest,
  type SetUp,
} from './manifest.js';
import { noElements, nothingInPackage } from './no-elements.js';
import { packageCode } from './packages/package-code.js';
import { PublishedPackage } from './packages/published-package.js';
import { stencilCode } from './packages/stencil-code.js';
import { undefinableTags } from './packages/undefinable-tags.js';
import { readElement } from './read-element.js';
import { readExamples, type DocumentedElement } from './read-examples.js';
import { readManifest, readPackageManifest, toManifest } from './read-manifest.js';
import { References } from './references.js';
import type { SourceClass } from './sources/link-tags.js';
import { untaggedClasses } from './sources/untagged-classes.js';
import { addUnlistedSlots } from './unlisted-slots.js';

/** An element, and where its code is. */
export interface SourcedElement {
  model: ElementModel;
  packageName?: string;
  packageFolder: string;
  isThirdParty: boolean;
  /** A class of the project's that is marked `@internal`. It gets no page unless it has a story file. */
  isInternal?: boolean;
  /** The module path that the manifest gives for the class. */
  modulePath: string;
  classFile?: string;
  /** The `.d.ts` or the source that declares the class. */
  typesFile?: string;
  /** Files that may register the tag, likeliest first. */
  definitions: string[];
  register?: string;
  setUp?: SetUp;
  /** Stylesheets that its package ships for its children. */
  lightStyles?: string[];
  /** Takes the place of `definitions` if none of them can be bundled. */
  spareDefinition?: string;
  types?: Pick<ClassFacts, 'import' | 'isGeneric' | 'scope'>;
  /** By arg name. */
  knobTags: Record<string, KnobTag>;
  /** Safe markup from the package's docs that uses the tag and is about another element, shortest first. */
  usages?: string[];
  /** Set on an icon element whose icons draw with no network. Without `arg`, the name is the element's text. */
  icon?: { arg?: string; names: string[] };
}

export interface Elements {
  elements: SourcedElement[];
  warnings: Diagnostic[];
  analysis?: Analysis;
  /** To throw if no story file makes up for the lack of elements. */
  emptyError?: UserError;
}

/** A tag, and the manifest that it was found in. */
interface Listed extends FoundTag {
  manifest: Manifest;
  locator: Locator;
  published?: PublishedPackage;
}

interface Located extends Listed {
  modulePath: string;
  classFile?: string;
  /** What to ask the type checker, if the class has types. */
  request?: ClassRequest;
}

interface Definitions extends ElementCode {
  warning?: Diagnostic;
}

/** The project's own sources first, then the manifests that it names, then its packages. */
function readManifests(project: Project, analysis: Analysis | undefined): Manifest[] {
  const { root } = project;
  const manifests: Manifest[] = [];
  if (analysis) {
    const packageName = readPackageJson(root).name;
    const about = { file: analysis.file, folder: root, packageName, isAnalysed: true, isThirdParty: false };
    manifests.push(toManifest(analysis.json, about));
  }
  for (const file of project.manifests) manifests.push(readManifest(file));
  for (const name of new Set(project.packages)) manifests.push(readPackageManifest(name, root));
  return manifests;
}

/** The tags that the config lets in, sorted. A tag that is in several manifests comes from the first. */
function listTags(
  project: Project,
  manifests: Manifest[],
  references: References,
  classes: SourceClass[],
): { listed: Listed[]; untagged: Declaration[]; warnings: Diagnostic[] } {
  const isWanted = tagFilter(project.config);
  const computed = new Set(classes.filter((each) => each.hasComputedTag).map(({ raw }) => raw));
  const byTag = new Map<string, Listed>();
  const untagged: Declaration[] = [];
  const warnings: Diagnostic[] = [];
  for (const manifest of manifests) {
    const locator = new Locator(manifest);
    const search = findTags(manifest, references, locator, computed);
    untagged.push(...search.untagged);
    // A manifest that the user names is taken as it is.
    const isPackage = manifest.isThirdParty && !project.manifests.includes(manifest.file);
    const published = manifest.isThirdParty ? new PublishedPackage(manifest, locator, references) : undefined;
    const tags = published && isPackage ? published.completed(search.tags) : search.tags;
    if (manifest.isMissing && !tags.length) throw new UserError(nothingInPackage(manifest));
    const tagged = new Set(tags.map(({ declaration }) => declaration?.name));
    warnings.push(...search.warnings.filter(({ tag }) => !tagged.has(tag)));
    for (const found of tags)
      if (isWanted(found.tag) && !byTag.has(found.tag))
        byTag.set(found.tag, { ...found, manifest, locator, published });
  }
  warnings.push(...untaggedClasses(classes));
  const listed = [...byTag.values()].sort((a, b) => compareText(a.tag, b.tag));
  return { listed, untagged, warnings };
}

function locateClass(listed: Listed): Located {
  const { declaration, definedIn } = listed;
  const typesOf = (stated?: ClassRequest): ClassRequest | undefined =>
    listed.published ? listed.published.classes.typesOf(listed, stated) : stated;
  if (!declaration) return { ...listed, modulePath: definedIn?.path ?? '', request: typesOf() };
  // The class may be in another package than the one that registers it.
  const { manifest, path: modulePath } = declaration.module;
  const locator = manifest === listed.manifest ? listed.locator : new Locator(manifest);
  const classFile = locator.classFile(declaration);
  const code = classFile ?? locator.packageRoot;
  const typesFile = code ? locator.types(code) : undefined;
  const request = typesOf(typesFile ? { file: typesFile, className: declaration.name } : undefined);
  return { ...listed, modulePath, classFile, request };
}

/** Asks about all classes at once, so that they share one run of the type checker. */
function factsByRequest(located: Located[], types: TypeReader): Map<ClassRequest, ClassFacts | undefined> {
  const requests = located.flatMap(({ request }) => request ?? []);
  const answers = types.classes(requests);
  return new Map(requests.map((request, index) => [request, answers[index]]));
}

function filesWithSeveralClasses(located: Located[]): Set<string | undefined> {
  const lastInFile = new Map(located.map(({ classFile, declaration }) => [classFile, declaration]));
  const earlier = located.filter(({ classFile, declaration }) => lastInFile.get(classFile) !== declaration);
  return new Set(earlier.map(({ classFile }) => classFile));
}

function moduleNotFound({ tag, manifest, modulePath }: Located): Diagnostic {
  const place = modulePath ? ` at "${modulePath}"` : '';
  return {
    code: 'module-not-found',
    file: manifest.file,
    tag,
    message: `No code that can run was found for <${tag}>${place}.`,
    remedy: `Name it under elements["${tag}"].module in tagbook.config.ts, or register the tag in preview.ts.`,
  };
}

function findDefinitions(
  found: Located,
  project: Project,
  configured: string | undefined,
  stencil: StencilOutput,
): Definitions {
  const { tag, manifest, locator, classFile, published } = found;
  if (configured) return { files: [configuredModule(project, configured, manifest)] };
  if (classFile && isStencilSource(classFile)) {
    const file = stencil.moduleFor(tag, classFile);
    const problem = stencil.problemWith(tag, classFile, file);
    return file
      ? { files: [file], warning: problem }
      : { files: [], warning: problem ?? moduleNotFound(found) };
  }
  const compiled = published && stencilCode(found, locator, stencil);
  if (compiled) return compiled;
  const files = definitionsOf(found, locator, !!manifest.isAnalysed);
  const code = published ? packageCode(found, files, locator, published.scripts) : { files };
  return { ...code, warning: code.files.length ? undefined : moduleNotFound(found) };
}

/** A preview that names the package's set-up function calls it, perhaps with options of its own. */
function isLeftToPreview({ preview }: Project, setUp: SetUp | undefined): boolean {
  return !!preview && !!setUp && new RegExp(`\\b${setUp.name}\\b`).test(readText(preview));
}

function knobTagsOf(args: readonly ArgModel[], facts: ClassFacts | undefined): Record<string, KnobTag> {
  if (!facts) return {};
  const names = new Set(args.map(({ name }) => name));
  return Object.fromEntries(
    facts.properties.flatMap(({ name, knobTag }) => (knobTag && names.has(name) ? [[name, knobTag]] : [])),
  );
}

function addExamples(elements: SourcedElement[], documented: DocumentedElement[]): void {
  const byTag = readExamples(documented);
  for (const element of elements) {
    const { examples = [], usages } = byTag.get(element.model.tag) ?? {};
    element.model.examples = examples;
    if (usages?.length) element.usages = usages;
  }
}

export async function loadElements(
  project: Project,
  readers: { analysis: Cache<Loose>; types: TypeReader },
  giveWay?: GiveWay,
): Promise<Elements> {
  const analysis = project.analysesSources
    ? await analyseSources(project, readers.analysis, giveWay)
    : undefined;
  const skipped = analysis?.skipped ?? [];
  const manifests = readManifests(project, analysis);
  const references = new References(manifests);
  const search = listTags(project, manifests, references, analysis?.classes ?? []);
  const leftOut = undefinableTags(project, search.listed);
  const located = search.listed.filter(({ tag }) => !leftOut.has(tag)).map(locateClass);
  await giveWay?.();
  const allFacts = factsByRequest(located, readers.types);

  const warnings = [...skipped, ...search.warnings, ...leftOut.values()];
  const stencil = new StencilOutput();
  const addsStyles = project.config.autoStylesheet !== false;
  const documented: DocumentedElement[] = [];
  const sharedFiles = filesWithSeveralClasses(located);
  const tags = new Set(located.map(({ tag }) => tag));
  const elements = located.map((found): SourcedElement => {
    const { tag, declaration, manifest, request } = found;
    const facts = request && allFacts.get(request);
    const model = readElement(tag, declaration, flatten(declaration, references), facts, found.definedIn);
    if (found.classFile && !manifest.isThirdParty && !sharedFiles.has(found.classFile))
      addUnlistedSlots(model, found.classFile, tags);
    documented.push({ model, manifest, raw: declaration?.raw ?? {}, exampleTags: facts?.examples ?? [] });
    const corrections = configOfElement(project.config, tag);
    correctArgs(model, corrections);
    const definitions = findDefinitions(found, project, corrections.module, stencil);
    if (definitions.warning) warnings.push(definitions.warning);
    return {
      model,
      packageName: manifest.packageName,
      packageFolder: manifest.folder,
      isThirdParty: manifest.isThirdParty,
      isInternal: !manifest.isThirdParty && facts?.isInternal,
      modulePath: found.modulePath,
      classFile: found.classFile,
      definitions: definitions.files,
      register: corrections.register ?? definitions.register,
      setUp: isLeftToPreview(project, definitions.setUp) ? undefined : definitions.setUp,
      spareDefinition: definitions.spare,
      lightStyles: addsStyles && manifest.isThirdParty ? lightStylesOf(definitions.files[0]) : undefined,
      typesFile: request?.file,
      types: facts && { import: facts.import, isGeneric: facts.isGeneric, scope: facts.scope },
      knobTags: knobTagsOf(model.args, facts),
    };
  });
  addExamples(elements, documented);
  const emptyError = elements.length
    ? undefined
    : new UserError(noElements(project, manifests, search.untagged, analysis), ...skipped);
  return { elements, warnings, analysis, emptyError };
}
