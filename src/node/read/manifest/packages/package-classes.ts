import { isFile, relativePath } from '../../../base/paths.js';
import type { ClassRequest } from '../../types/type-reader.js';
import type { TS } from '../../types/typescript.js';
import type { Locator } from '../locate.js';
import { sharedSuffix, type Declaration, type FoundTag, type Loose, type Manifest } from '../manifest.js';
import { toModule } from '../read-manifest.js';
import { SourceModules } from '../sources/source-modules.js';
import { ClassDescriber } from './describe-class.js';
import type { PackageScripts } from './package-scripts.js';
import { packageText } from './read-script.js';
import { tagMapsIn } from './tag-maps.js';

function scriptBeside(typesFile: string): string {
  return typesFile.replace(/\.d\.(m?)ts$/, '.$1js');
}

function asPattern(identifier: string): string {
  return identifier.replaceAll('$', '\\$');
}

/** Whether the comment above a class keeps it out of the package's API. */
function isMarkedInternal(file: string, className: string): boolean {
  const text = packageText(file);
  const start = text.search(new RegExp(`\\bclass ${asPattern(className)}\\b`));
  const before = text.slice(0, Math.max(start, 0));
  const comment = before.slice(before.lastIndexOf('/**'));
  const afterComment = comment.slice(comment.indexOf('*/') + '*/'.length);
  return /^[\w\s=]*$/.test(afterComment) && /@(internal|private|ignore)\b/.test(comment);
}

/** A minifier renames a class, and its export keeps the name that the types know. */
function exportedName(file: string, local: string): string {
  const alias = new RegExp(`[{,]\\s*${asPattern(local)} as ([A-Z]\\w{2,})\\s*[,}]`).exec(packageText(file));
  return alias?.[1] ?? local;
}

function nameOf(node: TS.Node): string | undefined {
  return (node as TS.NamedDeclaration).name?.getText();
}

/** Finds the class behind a tag in a package's types and code. */
export class PackageClasses {
  /** By tag, the type's name as the file of the map knows it. */
  readonly mapped: Map<string, ClassRequest>;
  private readonly code = new SourceModules([]);
  private readonly types = new SourceModules([], 'types');
  private readonly describer = new ClassDescriber();

  constructor(
    private readonly manifest: Manifest,
    private readonly locator: Locator,
    private readonly scripts: PackageScripts,
  ) {
    const passedOn = scripts.foreignFiles.map((file) => file.replace(/\.(m?)js$/, '.d.$1ts')).filter(isFile);
    this.mapped = tagMapsIn([...locator.typeFiles, ...passedOn]);
  }

  /** What to ask the type checker. `stated` is what the manifest's path leads to, which may be a mere namesake. */
  typesOf({ tag, declaration }: FoundTag, stated: ClassRequest | undefined): ClassRequest | undefined {
    if (!declaration || declaration.raw.isStencil) return this.classOf(tag);
    const { path } = declaration.module;
    const isExact = stated && this.locator.exactCode(path) && sharedSuffix(stated.file, path) > 0;
    // With no class name, the checker takes the default export.
    if (isExact && (stated.className || /\b(export|as) default\b/.test(packageText(stated.file))))
      return stated;
    // Types are often laid out as the sources were, although the code is bundled.
    const namesake = this.locator.byName(path.replace(/(\.[jt]sx?)?$/, '.d.ts'));
    const found = this.classOf(tag);
    if (found?.file.endsWith('ts')) return found;
    return namesake ? { file: namesake, className: declaration.name } : (stated ?? found);
  }

  isInternal(tag: string): boolean {
    const found = this.classOf(tag);
    if (!found) return false;
    return [found.file, scriptBeside(found.file)].some((file) => isMarkedInternal(file, found.className));
  }

  /** The manifest's own entry for the class, which may be there without its tag. */
  listedDeclaration(tag: string): Declaration | undefined {
    const found = this.classOf(tag);
    if (!found) return undefined;
    const closeness = ({ module }: Declaration): number => sharedSuffix(module.path, found.file);
    return this.manifest.modules
      .flatMap(({ declarations }) => declarations)
      .filter(({ name, raw }) => name === found.className && raw.kind === 'class')
      .sort((a, b) => closeness(b) - closeness(a))[0];
  }

  /** The class as its types and code describe it. */
  describedDeclaration(tag: string): Declaration | undefined {
    const found = this.classOf(tag);
    if (!found) return undefined;
    const beside = scriptBeside(found.file);
    const path = relativePath(this.manifest.folder, beside);
    const [registrar] = this.scripts.registrars.get(tag) ?? [];
    const script = isFile(beside) ? beside : (this.locator.code(path) ?? registrar?.file);
    const tags = new Set(script ? this.scripts.script(script).registrations.map((each) => each.tag) : []);
    const raw: Loose = this.describer.describe({
      className: found.className,
      typesFile: beside === found.file ? undefined : found.file,
      script,
      nameInScript: registrar?.file === script ? registrar?.className : undefined,
      isAlone: tags.size <= 1,
    });
    return toModule({ path, declarations: [raw] }, this.manifest).declarations[0];
  }

  private classOf(tag: string): ClassRequest | undefined {
    const named = this.mapped.get(tag);
    if (named && named.className !== 'HTMLElement') return this.declaredType(named) ?? named;
    const registrar = this.scripts.registrars.get(tag)?.find(({ className }) => className);
    return registrar?.className ? this.registeredClass(registrar.className, registrar.file) : undefined;
  }

  /** Where a type is declared, under its own name: a file may know it by an alias. */
  private declaredType({ file, className }: ClassRequest): ClassRequest | undefined {
    const source = this.types.source(file);
    const found =
      this.types.find(className, source, 'type') ?? this.types.exported(className, source, 'type');
    if (found?.kind !== 'node') return undefined;
    return { file: found.node.getSourceFile().fileName, className: nameOf(found.node) ?? className };
  }

  /** The class that a script knows by this name: in a `.d.ts` if it has one, or else in the code. */
  private registeredClass(name: string, script: string): ClassRequest | undefined {
    const found = this.code.find(name, this.code.source(script), 'value');
    const node = found?.kind === 'node' ? found.node : undefined;
    const file = node?.getSourceFile().fileName ?? script;
    const className = exportedName(file, (node && nameOf(node)) ?? name);
    for (const typesFile of [this.locator.types(file), this.locator.packageTypes()]) {
      const typed = typesFile && typesFile !== file && this.declaredType({ file: typesFile, className });
      if (typed) return typed;
    }
    return node && { file, className };
  }
}
