import { dirname } from 'node:path';
import { isValidTag } from '../../../../model/ids.js';
import { nearestPackageFolder } from '../../../base/packages.js';
import { editorDataDialect } from '../dialect-editor-data.js';
import { stencilDialect } from '../dialect-stencil.js';
import { webTypesDialect } from '../dialect-web-types.js';
import { findTags } from '../find-tags.js';
import { flatten } from '../flatten.js';
import { Locator } from '../locate.js';
import { objectOf, textOf, type Declaration, type FoundTag, type Loose, type Manifest } from '../manifest.js';
import { toModule } from '../read-manifest.js';
import type { References } from '../references.js';
import { tagsInCode, withoutCopies } from './code-tags.js';
import { MetadataFiles } from './metadata-files.js';
import { PackageClasses } from './package-classes.js';
import { PackageScripts } from './package-scripts.js';
import { collectionModules } from './stencil-collection.js';

const listNames = ['members', 'attributes', 'slots', 'events', 'cssProperties', 'cssParts'] as const;
const stencilDocsPath = /docs?\b|components?\b|stencil|core\.json|custom-elements/i;
/** The one that ends in `.lit.json` repeats the elements with Lit's binding syntax. */
const webTypesPath = /web-types[^/]*(?<!\.lit)\.json$/;
const editorDataPath = /html|vscode|custom-?data/i;

/** All that a package says about its elements outside its manifest. */
export class PublishedPackage {
  readonly scripts: PackageScripts;
  readonly classes: PackageClasses;
  private readonly found = new Map<string, FoundTag>();
  private inManifests = new Set<string>();

  constructor(
    private readonly manifest: Manifest,
    locator: Locator,
    private readonly references: References,
  ) {
    this.scripts = new PackageScripts(manifest, locator);
    this.classes = new PackageClasses(manifest, locator, this.scripts);
  }

  /** The manifest's tags, and after them those that it misses. The richer a source is, the earlier it is asked. */
  completed(listed: FoundTag[]): FoundTag[] {
    for (const each of listed) this.found.set(each.tag, each);
    this.addPassedOnManifests();
    this.inManifests = new Set(this.found.keys());
    this.addMetadata();
    // Data for editors has attributes, and often nothing else.
    for (const [tag, { declaration }] of this.found)
      if (!this.inManifests.has(tag) && !declaration?.raw.isStencil)
        this.add(tag, this.classes.describedDeclaration(tag));
    this.addTypesAndCode();
    return [...this.found.values()];
  }

  private addPassedOnManifests(): void {
    const folders = new Set(
      this.scripts.foreignFiles.flatMap((file) => nearestPackageFolder(dirname(file)) ?? []),
    );
    for (const folder of folders) {
      const manifest = this.references.manifestIn(folder);
      const tags = manifest ? findTags(manifest, this.references, new Locator(manifest), new Set()).tags : [];
      // The entry may pass on only a part of that package.
      for (const { tag, declaration } of tags)
        if (!this.found.has(tag) && this.scripts.holds(tag)) this.add(tag, declaration);
    }
  }

  private addMetadata(): void {
    const { folder } = this.manifest;
    const files = new MetadataFiles(folder);
    const declaredEditorData = (json: Loose): unknown => objectOf(objectOf(json.contributes).html).customData;
    this.addModules(files.modules(stencilDialect, stencilDocsPath));
    this.addModules(collectionModules(folder, (tag) => this.gapsOf(tag)));
    this.addModules(files.modules(webTypesDialect, webTypesPath, (json) => json['web-types']));
    this.addModules(files.modules(editorDataDialect, editorDataPath, declaredEditorData));
  }

  private addTypesAndCode(): void {
    const described = new Set(this.found.keys());
    const mapped = [...this.classes.mapped.keys()].filter((tag) => !described.has(tag));
    const registered = tagsInCode(this.scripts, this.manifest.folder, new Set([...described, ...mapped]));
    for (const tag of withoutCopies([...mapped, ...registered], described)) {
      if (!mapped.includes(tag) && this.classes.isInternal(tag)) continue;
      this.add(tag, this.classes.listedDeclaration(tag) ?? this.classes.describedDeclaration(tag));
    }
  }

  private addModules(modules: Loose[]): void {
    for (const declaration of modules.flatMap((json) => toModule(json, this.manifest).declarations))
      if (isValidTag(declaration.raw.tagName)) this.add(declaration.raw.tagName, declaration);
  }

  /** The keys of a declaration about which nothing is known of the tag yet. Unset for a tag that is new. */
  private gapsOf(tag: string): string[] | undefined {
    const declaration = this.found.get(tag)?.declaration;
    if (!declaration) return undefined;
    const lists = flatten(declaration, this.references);
    const gaps: string[] = listNames.filter((key) => !lists[key].length);
    // A manifest that lists members or attributes has chosen what is public.
    const hasArgs = this.inManifests.has(tag) && (lists.members.length > 0 || lists.attributes.length > 0);
    const hasText = textOf(declaration.raw.description) ?? textOf(declaration.raw.summary);
    return [
      ...gaps.filter((key) => !hasArgs || !/^(members|attributes)$/.test(key)),
      ...(hasText ? [] : ['description']),
    ];
  }

  /** A later source adds a tag, or fills what the earlier ones have left empty. */
  private add(tag: string, declaration: Declaration | undefined): void {
    const known = this.found.get(tag);
    if (!known?.declaration) {
      this.found.set(tag, { ...known, tag, declaration });
      return;
    }
    if (!declaration) return;
    for (const key of this.gapsOf(tag) ?? []) known.declaration.raw[key] = declaration.raw[key];
  }
}
