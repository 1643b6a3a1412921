import { isValidTag } from '../../../../model/ids.js';
import { isFile, relativePath } from '../../../base/paths.js';
import { readText } from '../../../base/read-text.js';
import type { ClassRequest } from '../../types/type-reader.js';
import { editorDataDialect } from '../dialect-editor-data.js';
import { stencilDialect } from '../dialect-stencil.js';
import { webTypesDialect } from '../dialect-web-types.js';
import type { Locator } from '../locate.js';
import {
  objectOf,
  sharedSuffix,
  type Declaration,
  type FoundTag,
  type Loose,
  type Manifest,
} from '../manifest.js';
import { toModule } from '../read-manifest.js';
import { describeClass } from './describe-class.js';
import { MetadataFiles } from './metadata-files.js';
import { PackageScripts, type Registrar } from './package-scripts.js';
import { collectionModules } from './stencil-collection.js';
import { TagMaps } from './tag-maps.js';

const minCopies = 3;
const demoPath = /(^|[/-])demos?[/.-]|(^|\/)(examples?|docs?|fixtures?|storybook|testing)\//;

function prefixOf(tag: string): string {
  return tag.slice(0, tag.indexOf('-'));
}

/** A package may hold all its elements once more under a longer prefix, as in `x-custom-button` beside `x-button`. */
function withoutCopies(tags: string[], described: string[]): string[] {
  const longPrefixOf = (tag: string): string => tag.split('-', 2).join('-');
  const originals = new Set(described);
  const twins = tags.filter((tag) => originals.has(tag.replace(longPrefixOf(tag), prefixOf(tag))));
  return tags.filter((tag) => {
    const count = twins.filter((twin) => longPrefixOf(twin) === longPrefixOf(tag)).length;
    return count < minCopies || count < described.length / 2;
  });
}

/** Whether the comment above a class keeps it out of the package's API. */
function isInternalClass(file: string, className: string): boolean {
  const text = readText(file);
  const start = text.search(new RegExp(`\\bclass ${className.replaceAll('$', '\\$')}\\b`));
  const before = text.slice(0, Math.max(start, 0));
  const comment = before.slice(before.lastIndexOf('/**'));
  return /\*\/[\w\s=]*$/.test(comment) && /@(internal|private|ignore)\b/.test(comment);
}

/** All that a package says about its elements outside its manifest. */
export class PublishedPackage {
  readonly scripts: PackageScripts;
  private readonly tagMaps: TagMaps;

  constructor(
    private readonly manifest: Manifest,
    private readonly locator: Locator,
  ) {
    this.scripts = new PackageScripts(manifest, locator);
    const passedOn = this.scripts.files.map((file) => file.replace(/\.js$/, '.d.ts'));
    const typeFiles = [
      ...locator.typeFiles,
      ...passedOn.filter((file) => file.endsWith('.ts') && isFile(file)),
    ];
    this.tagMaps = new TagMaps([...new Set(typeFiles)]);
  }

  /** The manifest's tags, and after them those that it misses. The richer a source is, the earlier it is asked. */
  completed(listed: FoundTag[]): FoundTag[] {
    const found = new Map(listed.map((each) => [each.tag, each]));
    const add = (modules: Loose[]): void => {
      for (const declaration of modules.flatMap((json) => toModule(json, this.manifest).declarations)) {
        const tag = declaration.raw.tagName;
        if (isValidTag(tag) && !found.has(tag)) found.set(tag, { tag, declaration });
      }
    };
    const { folder } = this.manifest;
    const files = new MetadataFiles(folder);
    add(files.modules(stencilDialect, /docs?\b|components?\b|stencil|core\.json/i));
    add(collectionModules(folder, (tag) => found.has(tag)));
    add(files.modules(webTypesDialect, /web-types[^/]*(?<!\.lit)\.json$/, (json) => json['web-types']));
    add(
      files.modules(
        editorDataDialect,
        /html|vscode|custom-?data/i,
        (json) => objectOf(objectOf(json.contributes).html).customData,
      ),
    );
    const described = [...found.keys()];
    const typed = [...described, ...this.tagMaps.tags];
    const others = [...new Set([...typed, ...this.registeredTags(typed)])].filter((tag) => !found.has(tag));
    return [
      ...found.values(),
      ...withoutCopies(others, described).flatMap((tag) => this.fromCode(tag) ?? []),
    ];
  }

  /** Scripts also hold demos, and bundled copies of other libraries, whose tags have another prefix. */
  private registeredTags(known: string[]): string[] {
    const prefixes = new Set(known.map(prefixOf));
    const isReal = ({ file, isCertain }: Registrar): boolean =>
      isCertain && !demoPath.test(relativePath(this.manifest.folder, file));
    return [...this.scripts.registrars]
      .filter(([tag, registrars]) => isValidTag(tag) && registrars.some(isReal))
      .map(([tag]) => tag)
      .filter((tag) => !prefixes.size || prefixes.has(prefixOf(tag)));
  }

  /** The tag's class in the package's types, by a map of tags or by the script that registers it. */
  classOf(tag: string): ClassRequest | undefined {
    const mapped = this.tagMaps.classOf(tag);
    if (mapped) return mapped;
    const registrar = this.scripts.registrars.get(tag)?.find(({ className }) => className);
    if (!registrar?.className) return undefined;
    return this.locator.declarationOf(registrar.className, registrar.file);
  }

  /** A tag that only types or code name, with the manifest's class for it, or else one described from the code. */
  private fromCode(tag: string): FoundTag | undefined {
    const typed = this.classOf(tag);
    if (!typed) return { tag };
    const script = typed.file.replace(/\.d\.ts$/, '.js');
    const isInternal = (file: string): boolean => isFile(file) && isInternalClass(file, typed.className);
    if (!this.tagMaps.tags.includes(tag) && [typed.file, script].some(isInternal)) return undefined;
    return { tag, declaration: this.listedClass(typed) ?? this.describedClass(typed) };
  }

  private listedClass({ file, className }: ClassRequest): Declaration | undefined {
    const closeness = ({ module }: Declaration): number => sharedSuffix(module.path, file);
    return this.manifest.modules
      .flatMap(({ declarations }) => declarations)
      .filter(({ name, raw }) => name === className && raw.kind === 'class')
      .sort((a, b) => closeness(b) - closeness(a))[0];
  }

  private describedClass({ file, className }: ClassRequest): Declaration | undefined {
    const isTypes = /\.d\.m?ts$/.test(file);
    const beside = file.replace(/\.d\.(m?)ts$/, '.$1js');
    const path = relativePath(this.manifest.folder, beside);
    const script = isFile(beside) ? beside : this.locator.code(path);
    const tags = new Set(script ? this.scripts.script(script).registrations.map(({ tag }) => tag) : []);
    const raw = describeClass(className, isTypes ? file : undefined, script, tags.size <= 1);
    return toModule({ path, declarations: [raw] }, this.manifest).declarations[0];
  }
}
