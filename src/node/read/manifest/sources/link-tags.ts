// The analyzer sees a tag only where it is a literal in `customElements.define()` or `@customElement()`.
import { basename, resolve } from 'node:path';
import { isValidTag, pascalCase } from '../../../../model/ids.js';
import { compareText, relativePath } from '../../../base/paths.js';
import type { Project } from '../../../project/project.js';
import { objectOf, objectsOf, tagMemberPattern, type Loose } from '../manifest.js';
import { declarationOfComponent } from './props.js';
import { RegistrationFinder, type Registered } from './registrations.js';
import { SourceModules } from './source-modules.js';
import { readSvelte, svelteOptions } from './svelte.js';
import { readVue, readVueOptions } from './vue.js';

export interface SourceClass {
  file: string;
  /** Its declaration in the manifest. */
  raw: Loose;
  /** It is registered, under a tag that cannot be worked out. */
  hasComputedTag?: boolean;
}

interface Definition {
  tag: string;
  /** A reference to the class. */
  declaration: Loose;
}

const definitionKind = 'custom-element-definition';

function definitionsIn(doc: Loose): Loose[] {
  return objectsOf(doc.exports).filter(({ kind }) => kind === definitionKind);
}

function classNameOf(definition: Loose): unknown {
  return objectOf(definition.declaration).name;
}

/** Whether the analyzer has read a definition's class or its tag right and the other wrong, as when a helper adds a prefix. */
function isContradicted(definition: Loose, found: Definition[]): boolean {
  const hasSameTag = ({ tag }: Definition): boolean => tag === definition.name;
  const hasSameClass = ({ declaration }: Definition): boolean => declaration.name === classNameOf(definition);
  const related = found.filter((each) => hasSameTag(each) || hasSameClass(each));
  return related.length > 0 && !related.some((each) => hasSameTag(each) && hasSameClass(each));
}

/** Whether a file is worth parsing again: it uses Vue, Svelte, its own `customElement`, or one of the `wanted` classes. */
function mayRegister(text: string, wanted: Set<unknown>): boolean {
  if (/defineCustomElement|\.svelte['"]|\bcustomElement\b[^;]*?from\s*['"](?!lit|@lit|@microsoft)/.test(text))
    return true;
  const uses = text.replace(/^\s*(import|export)\b[^;()]*?\bfrom\b|\bextends\s[^{]*|\/\*.*?\*\//gms, '');
  // To read a member of a class, as in `[Base.styles, own]`, does not register it.
  const beyondMembers = uses.replace(/(?<![\w$])[\w$]+\.(?=[\w$]+\s*[,;\]])/g, '');
  return (beyondMembers.match(/[A-Za-z_$][\w$]*/g) ?? []).some((word) => wanted.has(word));
}

class TagLinker {
  readonly classes: SourceClass[];
  private readonly docs: Map<string, Loose>;
  private readonly modules: SourceModules;
  private readonly finder: RegistrationFinder;

  constructor(
    private readonly project: Project,
    private readonly all: Loose[],
  ) {
    this.docs = new Map(all.map((doc) => [resolve(project.root, String(doc.path)), doc]));
    this.modules = new SourceModules(project.aliases);
    this.finder = new RegistrationFinder(this.modules);
    this.classes = [...this.docs].flatMap(([file, doc]) =>
      objectsOf(doc.declarations).flatMap((raw) => (raw.kind === 'class' ? { file, raw } : [])),
    );
  }

  link(texts: Map<string, string>): void {
    const wanted = new Set(this.unregistered().map(({ raw }) => raw.name));
    for (const [file, text] of texts) {
      const tag = file.endsWith('.svelte') ? svelteOptions(text).tag : undefined;
      if (isValidTag(tag)) this.define(file, tag, this.componentIn(file, tag, { kind: 'component', file }));
      const doc = this.docs.get(file);
      if (!doc || tag) continue;
      if (definitionsIn(doc).some(({ name }) => !isValidTag(name)) || mayRegister(text, wanted))
        this.linkFile(file, doc);
    }
    this.linkStaticTags();
  }

  /** A class that nothing registers may still state its tag, as in `static tagName = prefix + 'box'`. */
  private linkStaticTags(): void {
    for (const { file, raw } of this.unregistered()) {
      const hasTagMember = objectsOf(raw.members).some(
        (each) => each.static && tagMemberPattern.test(String(each.name)),
      );
      if (!hasTagMember || raw.tagName) continue;
      const tag = this.finder.staticTag(file, String(raw.name));
      if (tag) Object.assign(raw, { tagName: tag, customElement: true });
    }
  }

  private unregistered(): SourceClass[] {
    const definitions = [...this.docs.values()].flatMap(definitionsIn).filter(({ name }) => isValidTag(name));
    const registered = new Set(definitions.map(classNameOf));
    return this.classes.filter(({ raw }) => raw.superclass && !registered.has(raw.name));
  }

  private linkFile(file: string, doc: Loose): void {
    const read = definitionsIn(doc);
    // The analyzer takes a variable's name for the tag.
    const misread = read.filter(({ name }) => !isValidTag(name));
    const anonymous = misread.map(classNameOf).filter((name) => String(name).startsWith('anonymous_'));
    const found = this.finder.in(file).flatMap(({ tag, element }): Definition | [] => {
      if (element.kind !== 'class')
        return tag ? { tag, declaration: this.componentIn(file, tag, element) } : [];
      const home = element.node.getSourceFile().fileName;
      let name: unknown = element.node.name?.text;
      // The analyzer numbers the classes that have no name, in the order of the file.
      if (!name && !read.some((each) => each.name === tag)) name = anonymous.shift();
      const known = this.classes.find((each) => each.file === home && each.raw.name === name);
      if (known && !tag) known.hasComputedTag = true;
      const module = this.docs.get(home)?.path ?? relativePath(this.project.root, home);
      return tag && name ? { tag, declaration: { name, module } } : [];
    });
    const dropped = new Set([...misread, ...read.filter((each) => isContradicted(each, found))]);
    doc.exports = objectsOf(doc.exports).filter((each) => !dropped.has(each));
    for (const { tag, declaration } of found) this.define(file, tag, declaration);
  }

  private define(file: string, tag: string, declaration: Loose): void {
    const doc = this.docOf(file);
    if (!definitionsIn(doc).some(({ name }) => name === tag))
      doc.exports = [...objectsOf(doc.exports), { kind: definitionKind, name: tag, declaration }];
  }

  /** Adds a Svelte or Vue component to the manifest as a class, and gives a reference to it. */
  private componentIn(definer: string, tag: string, element: Exclude<Registered, { kind: 'class' }>): Loose {
    const file = element.kind === 'component' ? element.file : definer;
    const read = file.endsWith('.svelte') ? readSvelte : readVue;
    const api =
      element.kind === 'component' ? read(file, this.modules) : readVueOptions(element.node, this.modules);
    const stem = basename(file).replace(/\..*/, '');
    const name = pascalCase(element.kind === 'component' && stem !== 'index' ? stem : tag);
    const doc = this.docOf(file);
    const declaration = { name, module: doc.path };
    if (!objectsOf(doc.declarations).some((each) => each.name === name && each.kind === 'class')) {
      const others = objectsOf(doc.declarations).filter((each) => each.name !== name);
      doc.declarations = [...others, declarationOfComponent(name, tag, api)];
      if (element.kind === 'component')
        doc.exports = [...objectsOf(doc.exports), { kind: 'js', name: 'default', declaration }];
    }
    return declaration;
  }

  private docOf(file: string): Loose {
    const known = this.docs.get(file);
    if (known) return known;
    const path = relativePath(this.project.root, file);
    const doc = { kind: 'javascript-module', path, declarations: [], exports: [] };
    this.docs.set(file, doc);
    this.all.push(doc);
    this.all.sort((a, b) => compareText(String(a.path), String(b.path)));
    return doc;
  }
}

/**
 * Adds to the analyzer's modules the tags that it has missed, and the elements of Svelte and Vue. `texts` are the
 * sources, by file. Gives every class, also those that the analyzer is going to drop as not exported.
 */
export function linkTags(project: Project, modules: Loose[], texts: Map<string, string>): SourceClass[] {
  const linker = new TagLinker(project, modules);
  linker.link(texts);
  return linker.classes;
}
