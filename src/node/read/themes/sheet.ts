import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import postcss, { type AtRule, type Node, type Root, type Rule } from 'postcss';
import type { ThemeSwitch } from '../../../model/look.js';
import { isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { Resolver } from '../../base/resolver.js';
import { namesIn } from './css-variables.js';
import type { StyleText } from './look.js';
import { alternativesOf, printSwitch, switchFor } from './theme-selector.js';

/** What a stylesheet declares for the document under one switch. */
export interface Scope {
  switch: ThemeSwitch;
  /** By property, custom or not. */
  values: Map<string, string>;
}

const importTarget = /^(?:url\(\s*)?["']?([^"')\s]+)["']?\s*\)?\s*(.*)$/s;
const remoteStart = /^(https?:)?\/\//i;
const remoteUrl = /url\(\s*["']?(https?:)?\/\//i;
const relativeUrl = /url\(\s*["']?(?![/#]|[a-z][\w+.-]*:)([^"')?#]+)[^"')]*["']?\s*\)/gi;
const usualMedia = /^(all|(only )?screen|\(prefers-color-scheme:\s*light\))$/;
/** Stands around a file's path in flattened CSS. No stylesheet holds it. */
const cut = '\0';

function isUnconditional({ parent }: Node): boolean {
  if (!parent || parent.type === 'root') return true;
  if (parent.type !== 'atrule') return false;
  const { name, params } = parent as AtRule;
  const usuallyHolds = name === 'media' ? usualMedia.test(params) : name === 'layer' || name === 'supports';
  return usuallyHolds && isUnconditional(parent);
}

/** A package's stylesheet, with those that it imports in their places. */
export class Sheet {
  /** By the switch as a selector. What needs no switch is under `''`. */
  readonly scopes = new Map<string, Scope>();
  /** The families that it has `@font-face` rules for, with files that are installed. */
  readonly fonts = new Set<string>();
  /** The size of those files. */
  fontBytes = 0;
  private readonly root: Root;
  private readonly seen = new Set<string>();
  private hasRemote = false;

  private constructor(readonly file: string) {
    this.root = this.flatten(file);
    this.root.walkAtRules('font-face', (rule) => this.readFontFace(rule));
    this.root.walkRules((rule) => this.readRule(rule));
  }

  /** Nothing is returned for one that could not be bundled, because using it would fail the build. */
  static read(file: string): Sheet | undefined {
    try {
      return new Sheet(file);
    } catch {
      return undefined;
    }
  }

  /** What it declares with no switch. */
  get always(): Map<string, string> {
    return this.scopes.get('')?.values ?? new Map();
  }

  /** An app's shell pins the page, and then a story could neither scroll nor size its frame. */
  get pinsPage(): boolean {
    return this.always.get('position') === 'fixed' || this.always.get('overflow') === 'hidden';
  }

  /** Its text without the imports and fonts that come from another host, if it has any. */
  get offline(): StyleText | undefined {
    if (!this.hasRemote) return undefined;
    const root = this.root.clone();
    root.walkComments((comment) => void comment.remove());
    root.walkDecls((declaration) => {
      const folder = dirname(declaration.source?.input.file ?? this.file);
      declaration.value = declaration.value.replace(relativeUrl, (whole, path: string) => {
        const file = resolve(folder, path.trim());
        return isFile(file) ? `url("${cut}${file}${cut}")` : whole;
      });
    });
    const pieces = root.toString().replace(/\n\s+/g, '\n').split(cut);
    return pieces.map((piece, index) => (index % 2 ? { file: piece } : piece));
  }

  private flatten(file: string): Root {
    this.seen.add(file);
    const root = postcss.parse(readText(file).replaceAll(cut, ''), { from: file, map: { prev: false } });
    for (const rule of [...root.nodes]) {
      if (rule.type !== 'atrule' || rule.name !== 'import') continue;
      const [, path = '', conditions = ''] = importTarget.exec(rule.params) ?? [];
      if (remoteStart.test(path)) {
        this.hasRemote = true;
        rule.remove();
        continue;
      }
      const beside = resolve(dirname(file), path);
      const imported = isFile(beside) ? beside : new Resolver('css').resolve(path.replace(/^~/, ''), file);
      if (!imported) throw new Error(`${path} is missing.`);
      const nodes = this.seen.has(imported) ? [] : this.flatten(imported).nodes;
      const isForMedia = conditions !== '' && !/^(layer|supports)\b/.test(conditions);
      rule.replaceWith(
        isForMedia ? postcss.atRule({ name: 'media', params: conditions }).append(nodes) : nodes,
      );
    }
    return root;
  }

  private readFontFace(rule: AtRule): void {
    if (remoteUrl.test(rule.toString())) {
      this.hasRemote = true;
      rule.remove();
      return;
    }
    for (const path of namesIn(rule.toString(), relativeUrl)) {
      const file = resolve(dirname(rule.source?.input.file ?? this.file), path);
      if (isFile(file)) this.fontBytes += statSync(file).size;
    }
    rule.walkDecls(
      'font-family',
      ({ value }) => void this.fonts.add(value.replace(/["']/g, '').toLowerCase()),
    );
  }

  private readRule(rule: Rule): void {
    if (!isUnconditional(rule)) return;
    const switches = alternativesOf(rule.selectors).flatMap((selector) => switchFor(selector) ?? []);
    // A rule for `:root, .light` needs no class.
    const plain = switches.filter((each) => !printSwitch(each));
    for (const each of plain.length ? plain.slice(0, 1) : switches) {
      const key = printSwitch(each);
      const scope = this.scopes.get(key) ?? { switch: each, values: new Map<string, string>() };
      this.scopes.set(key, scope);
      for (const node of rule.nodes) if (node.type === 'decl') scope.values.set(node.prop, node.value.trim());
    }
  }
}
