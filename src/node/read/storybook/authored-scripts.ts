// Finds the scripts that a project's authors wrote, so that the canvas's policy can allow exactly those.
import { parseFragment } from 'parse5';
import type { Diagnostic, Place } from '../../base/diagnostics.js';
import { attributeOf, elementsIn } from '../examples/html-tree.js';
import { parseSource, placeOfNode, ts, type TS } from '../types/typescript.js';

/** Stands for `${…}` while a template is read as HTML. */
const computed = '__computed__';
const mayHoldScript = /<script|\son[a-z]+=|createElement\(\s*['"`]script/;
const remoteImport = /(from|import)\s*['"]https?:/;
const runnableType = /^(module|importmap|(text|application)\/(java|ecma)script)?$/i;

function textOf(node: TS.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return undefined;
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
    .map(({ text }) => text)
    .join(computed);
}

/** Whether it is the value in `script.textContent = …`. */
function isScriptText(node: TS.Node): boolean {
  const { parent } = node;
  if (!ts.isBinaryExpression(parent) || !ts.isPropertyAccessExpression(parent.left)) return false;
  return /^(text|textContent|innerText|innerHTML)$/.test(parent.left.name.text);
}

export class AuthoredScripts {
  /** The text of each inline script and event handler. */
  readonly inline = new Set<string>();
  /** What the policy cannot allow by itself: a source to add to `script-src`, and where it is first needed. */
  readonly blocked = new Map<string, Place>();

  private addCode(code: string, place: Place): void {
    if (code.includes(computed)) this.block("'unsafe-inline'", place);
    else if (code.trim()) this.inline.add(code);
    for (const [, url = ''] of code.matchAll(/(?:from|import)\s*\(?\s*['"](https?:[^'"]+)/g))
      this.addUrl(url, place);
  }

  private block(source: string, place: Place): void {
    if (!this.blocked.has(source)) this.blocked.set(source, place);
  }

  private addUrl(url: string, place: Place): void {
    const [, host] = /^(?:https?:)?\/\/([\w.:-]+)/.exec(url) ?? [];
    if (host) this.block(`${url.startsWith('http:') ? 'http' : 'https'}://${host}`, place);
  }

  addHtml(html: string, place: Place): void {
    for (const element of elementsIn(parseFragment(html))) {
      const { tagName, attrs, childNodes } = element;
      // In a Lit template, `onclick=${…}` is a binding and not a script.
      for (const { name, value } of attrs)
        if (name.startsWith('on') && value !== computed) this.addCode(value, place);
      if (tagName !== 'script' || !runnableType.test(attributeOf(element, 'type'))) continue;
      this.addUrl(attributeOf(element, 'src'), place);
      this.addCode(childNodes.map((node) => ('value' in node ? node.value : '')).join(''), place);
    }
  }

  addModule(file: string, text: string): void {
    if (!mayHoldScript.test(text) && !remoteImport.test(text)) return;
    const makesScripts = /createElement\(\s*['"`]script/.test(text);
    const visit = (node: TS.Node): void => {
      const written = textOf(node);
      if (written && ts.isImportDeclaration(node.parent)) this.addUrl(written, placeOfNode(node));
      if (written && mayHoldScript.test(written)) this.addHtml(written, placeOfNode(node));
      else if (written && makesScripts && isScriptText(node) && !written.includes(computed))
        this.addCode(written, placeOfNode(node));
      ts.forEachChild(node, visit);
    };
    visit(parseSource(file, text, false));
  }

  /** One warning, with the line of config that allows them all. */
  warning(): Diagnostic[] {
    const [place] = this.blocked.values();
    if (!place) return [];
    const sources = [...this.blocked.keys()];
    const names = sources.map((source) =>
      source.startsWith('http') ? `from ${source}` : 'with computed text',
    );
    return [
      {
        code: 'script-blocked',
        ...place,
        message: `The canvas's policy blocks the scripts ${names.join(', and those ')}.`,
        remedy: `To run them, add \`scriptSources: ${JSON.stringify(sources)}\` to Tagbook's config.`,
      },
    ];
  }
}
