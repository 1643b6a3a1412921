import { isValidTag } from '../../../../model/ids.js';
import { readText } from '../../../base/read-text.js';
import { ts } from '../../types/typescript.js';
import type { ClassRequest } from '../../types/type-reader.js';
import { SourceModules } from '../sources/source-modules.js';
import { withoutComments } from './read-script.js';

/** The body of `interface HTMLElementTagNameMap`, or of any interface or alias that is named like it. */
const tagMap = /\b(?:interface|type)\s+\w{0,60}Tag(?:Name)?s?Map\s*=?\s*\{[^}]*/g;
const entry = /['"]([^'"\s]{1,100})['"]\]?\s*:\s*(\w+)/g;

/** The tags that a package's types give a class. */
export class TagMaps {
  /** The type's name, as the file of the map knows it. */
  private readonly entries = new Map<string, ClassRequest>();
  private readonly modules = new SourceModules([], 'types');

  constructor(typeFiles: string[]) {
    for (const file of typeFiles) {
      const text = readText(file);
      const maps = /Tag(Name)?s?Map\s*=?\s*\{/.test(text) ? withoutComments(text).match(tagMap) : undefined;
      for (const [, tag, className] of maps?.join().matchAll(entry) ?? [])
        if (isValidTag(tag) && className && !this.entries.has(tag))
          this.entries.set(tag, { file, className });
    }
  }

  get tags(): string[] {
    return [...this.entries.keys()];
  }

  /** Where the tag's class is declared, under its own name: the map may know it by an alias. */
  classOf(tag: string): ClassRequest | undefined {
    const named = this.entries.get(tag);
    if (!named || named.className === 'HTMLElement') return undefined;
    const found = this.modules.find(named.className, this.modules.source(named.file), 'type');
    if (found?.kind !== 'node') return named;
    const { node } = found;
    const name = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) ? node.name : undefined;
    return name ? { file: node.getSourceFile().fileName, className: name.text } : named;
  }
}
