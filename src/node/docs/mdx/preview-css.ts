// In Storybook, docs share a document with the preview's stylesheets. Here a page gets the little that it uses of them.
import { readFileSync } from 'node:fs';
import type { Container, Rule } from 'postcss';
import { isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Resolver } from '../../base/resolver.js';
import type { Contents } from '../../read/contents.js';
import { parseCss } from '../../base/local-css.js';
import { fromHtml } from '../html/from-markdown.js';
import { element, elementsIn, textOf, type TreeElement, type TreeNode } from '../html/tree.js';
import { staticFileAt } from '../html/urls.js';
import { isRemote } from '../markdown.js';
import type { DocsScope } from '../scope.js';

const importedCss = /(?<=['"])[^'"\n?]+\.css(?=(\?\w+)?['"])/g;
const classSelector = /^\.((?:[\w-]|\\.)+)$/;
/** One that has a fallback with brackets in it is left as it is. */
const variableUse = /var\(\s*(--[\w-]+)\s*(?:,[^()]*)?\)/g;
/** Variables may refer to each other in a circle. */
const maxDepth = 8;

/** Rules under a condition, such as a dark theme's, are left out. */
function unconditionalRules({ nodes = [] }: Container): Rule[] {
  return nodes.flatMap((node) => {
    if (node.type === 'atrule' && node.name === 'layer') return unconditionalRules(node);
    return node.type === 'rule' ? node : [];
  });
}

/** Whether it matches the root of a document on which no theme has been chosen. */
function isRoot(selector: string): boolean {
  const plain = selector.replace(/:not\([^()]*\)/g, '').replace(/^:(?:where|is)\((.*)\)$/, '$1');
  return plain.split(',').some((each) => /^(:root|:host|html|body|\*)$/.test(each.trim()));
}

/** Such an element lays out the whole page, which the shell does here. */
function wrapsPage({ children }: TreeElement, sections: TreeElement[]): boolean {
  const inside = new Set(elementsIn(children));
  const hasAllSections = sections.length > 1 && sections.every((section) => inside.has(section));
  return hasAllSections || [...inside].some(({ tag }) => tag === 'h1');
}

/** The custom properties and single-class rules of the plain CSS that the canvas loads. */
export class PreviewCss {
  readonly files = new Set<string>();
  private readonly variables = new Map<string, string>();
  private readonly rules: { name: string; css: string }[] = [];

  constructor(
    { stylesheets }: Contents,
    scope: DocsScope,
    private readonly resolver: Resolver,
  ) {
    const { previewFile, head = '' } = scope.storybook ?? {};
    for (const { tag, attributes, children } of elementsIn(fromHtml(head, undefined))) {
      if (tag === 'style') this.addCss(textOf(children));
      if (tag === 'link' && attributes.href) this.addFile(staticFileAt(attributes.href, scope));
    }
    if (previewFile && isFile(previewFile)) {
      this.files.add(previewFile);
      for (const specifier of readText(previewFile).match(importedCss) ?? [])
        this.addFile(resolver.resolve(specifier, previewFile));
    }
    for (const { file } of stylesheets) this.addFile(file);
  }

  /** Gives a page the rules of its classes, and puts the values of variables in their place. */
  applyTo(tree: TreeNode[]): void {
    const sections = elementsIn(tree).filter(({ tag }) => tag === 'h2');
    const styled = elementsIn(tree).filter((each) => each.attributes.class && !wrapsPage(each, sections));
    const classes = new Set(styled.flatMap(({ attributes }) => attributes.class?.split(/\s+/) ?? []));
    const rules = this.rules.filter(({ name }) => classes.has(name)).map(({ css }) => css);
    if (rules.length) tree.unshift(element('style', {}, rules.join('\n')));

    const elements = elementsIn(tree);
    const texts = elements.map(({ tag, attributes, children }) =>
      tag === 'style' ? textOf(children) : attributes.style,
    );
    const own = new Set(texts.join(';').match(/--[\w-]+(?=\s*:)/g));
    for (const node of elements) {
      if (node.tag === 'style') node.children = [this.withValues(textOf(node.children), own)];
      else if (node.attributes.style) node.attributes.style = this.withValues(node.attributes.style, own);
    }
  }

  private withValues(css: string, own: Set<string>, depth = 0): string {
    return css.replace(variableUse, (use, name: string) => {
      const value = own.has(name) || depth > maxDepth ? undefined : this.variables.get(name);
      return value === undefined ? use : this.withValues(value, own, depth + 1);
    });
  }

  private addFile(file: string | undefined): void {
    if (!file?.endsWith('.css') || this.files.has(file)) return;
    this.files.add(file);
    this.addCss(readFileSync(file, 'utf8'), file);
  }

  private addCss(css: string, file?: string): void {
    const root = parseCss(css);
    if (!root) return;
    root.walkAtRules('import', ({ params }) => {
      const path = /[^'"()\s]+\.css/.exec(params)?.[0];
      if (!file || !path || isRemote(path)) return;
      this.addFile(this.resolver.resolve(`./${path}`, file) ?? this.resolver.resolve(path, file));
    });
    for (const rule of unconditionalRules(root)) this.addRule(rule);
  }

  private addRule({ selectors, nodes }: Rule): void {
    const declarations = nodes.filter((node) => node.type === 'decl');
    if (selectors.some(isRoot)) {
      // The first value counts, since other themes follow the usual one.
      for (const { prop, value } of declarations)
        if (prop.startsWith('--') && !this.variables.has(prop)) this.variables.set(prop, value);
    }
    // The colour of text was chosen for Storybook's white page, and files are named from their stylesheet.
    const kept = declarations.filter(({ prop, value }) => prop !== 'color' && !value.includes('url('));
    for (const selector of selectors) {
      const name = classSelector.exec(selector)?.[1]?.replaceAll('\\', '');
      if (name && kept.length) this.rules.push({ name, css: `${selector} { ${kept.join('; ')} }` });
    }
  }
}
