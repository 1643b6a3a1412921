import {
  isIdentifier,
  listCode,
  stringCode,
  type SnippetAttribute,
  type SnippetElement,
  type SnippetNode,
  type SnippetProperty,
  type SnippetValue,
} from '../../../../model/snippet.js';
import { entity, escapeText, htmlAttribute, inBackticks } from './escape.js';
import { innerHtmlOf, isAttribute } from './html.js';
import { Markup, type Syntax, type Tag, type TextPlace } from './markup.js';
import { elementsIn, forFramework, isBound, isKeptByPre, textOf, without } from './nodes.js';
import { indented, paragraphs, statement, type Script } from './script.js';

/** Angular refuses to bind a name that begins with `on`, and gives these others a meaning of its own. */
const ownProperties = /^([oO][nN].*|class|className|style|for|formaction|innerHtml|readonly|tabindex)$/;
const ownAttributes = /^(on-|bind-|bindon-|let-|ref-|i18n|ngnonbindable|ngprojectas)/;
/** Angular takes these out of a template. */
const droppedTags = /^(script|style)$/;
/** Angular folds these as it does spaces, and U+E500 is its own sign for one. */
const otherSpaces = /[^\S \n\t\u00a0]|[\u180e\ue500]/;
/** Angular leaves the white space in these as it is, its own sign included. */
const untrimmedTags = /^(pre|template|textarea)$/;
const space = '&ngsp;';

const upgradeFunction = `// Angular ignores \`is\` when it makes an element, so this makes it again.
function upgrade(plain: HTMLElement): any {
  const element = document.createElement(plain.localName, { is: plain.getAttribute('is')! });
  for (const { name, value } of Array.from(plain.attributes)) element.setAttribute(name, value);
  element.append(...Array.from(plain.childNodes));
  plain.replaceWith(element);
  return element;
}`;

class AngularSyntax implements Syntax {
  readonly space = space;
  /** Fields that find elements, and what is done to those after the first render. */
  readonly queries: string[] = [];
  readonly steps: string[] = [];

  constructor(private readonly script: Script) {}

  tag(element: SnippetElement): Tag {
    const attributes = isAttribute(element);
    const later: SnippetValue[] = [];
    for (const value of element.values) {
      const binding = this.binding(value, element);
      if (binding) attributes.push(binding);
      else later.push(value);
    }
    const needsHtml = element.tag === 'template' && elementsIn(element.children).some(isBeyondTemplates);
    if (needsHtml) {
      const code = stringCode(innerHtmlOf(element));
      later.push({ property: { name: 'innerHTML', code, kind: 'primitive', member: 'setter' } });
    }
    if (later.length || element.is) attributes.push(`#${this.setUp(element, later)}`);
    if (element.tag !== 'template') return { name: element.tag, attributes };
    const content = needsHtml ? '' : new Markup(this).inline(element.children, [element]).trim();
    return { name: element.tag, attributes, content };
  }

  text(text: string, { parents }: TextPlace): string {
    if (text === ' ' && !parents.some(({ tag }) => untrimmedTags.test(tag))) return space;
    if (otherSpaces.test(text)) return this.interpolated(text);
    // As entities, two braces would still open an interpolation.
    return escapeText(text).replaceAll('@', entity).replace(/[{}]+/g, "{{ '$&' }}");
  }

  exactText(text: string, parents: SnippetElement[]): string {
    const isKept = isKeptByPre(text, parents);
    return isKept ? this.text(text, { isFirst: false, isLast: false, parents }) : this.interpolated(text);
  }

  private interpolated(text: string): string {
    return `{{ ${this.script.constant('text', stringCode(text))} }}`;
  }

  private binding(value: SnippetValue, element: SnippetElement): string | undefined {
    const { attribute, property } = value;
    // A customized built-in is made again, and would lose what was bound.
    const canBind = property && !element.is && isBindable(property, element);
    if (canBind && isBound(value))
      return `[${property.name}]="${this.expression(property.name, property.code)}"`;
    return attribute && this.attribute(attribute);
  }

  private attribute({ name, value }: SnippetAttribute): string | undefined {
    // Angular parses a plain style, and changes the case of its names.
    const isChanged = value.includes('{{') || (name === 'style' && /[A-Z"'!\\]|\/\*/.test(value));
    if (!isChanged && !ownAttributes.test(name)) return htmlAttribute(name, value);
    return name.startsWith('on') ? undefined : `[attr.${name}]="${this.expression(name, stringCode(value))}"`;
  }

  /** A template's expressions are a small part of JavaScript. */
  private expression(name: string, code: string): string {
    const isPlain = /^(true|false|null|undefined|-?[\d.]+|'[\w ,.!?-]{0,40}')$/.test(code);
    return isPlain ? code : this.script.constant(name, code);
  }

  private setUp(element: SnippetElement, values: SnippetValue[]): string {
    const name = this.script.nameFor(element);
    const found = `this.${name}.nativeElement`;
    const made = element.is ? `upgrade(${found})` : found;
    this.queries.push(`@ViewChild('${name}') ${name}!: ElementRef;`);
    const first = values.length ? `const ${name} = ${made};` : `${made};`;
    this.steps.push(first, ...values.map((value) => statement(name, value)));
    return name;
  }
}

function isBindable({ name, member }: SnippetProperty, { tag }: SnippetElement): boolean {
  return (
    isIdentifier(name) &&
    !name.includes('$') &&
    !ownProperties.test(name) &&
    (member !== 'none' || tag.includes('-'))
  );
}

/** What Angular would drop from the content of a `<template>`, or bring to life in it. */
function isBeyondTemplates({ tag, is, values }: SnippetElement): boolean {
  const hasOddName = values.some(({ attribute }) => !/^[\w-]+$/.test(attribute?.name ?? ''));
  return droppedTags.test(tag) || tag === 'template' || tag.includes('-') || !!is || hasOddName;
}

export function writeAngular(nodes: SnippetNode[], script: Script): string[] {
  const all = elementsIn(nodes);
  const styles = all.filter(({ tag }) => tag === 'style').map((style) => textOf(style).trim());
  if (all.some(({ tag }) => tag === 'script')) script.omit('a <script>, which the HTML form has');
  const syntax = new AngularSyntax(script);
  const own = without(forFramework(nodes, script.omit), ({ tag }) => droppedTags.test(tag));
  const markup = new Markup(syntax).lines(own, '    ').map(inBackticks);
  const { queries, steps } = syntax;
  const names = ['Component', 'CUSTOM_ELEMENTS_SCHEMA'];
  if (steps.length) names.push('ElementRef', 'ViewChild');
  if (styles.length) names.push('ViewEncapsulation');
  const members = paragraphs(
    [...queries, ...script.constants.map(([name, code]) => `${name} = ${code};`)],
    steps.length ? ['ngAfterViewInit() {', ...indented(steps), '}'] : [],
  );
  return paragraphs(
    [`import ${listCode('{}', names)} from '@angular/core';`, ...script.imports],
    [
      '@Component({',
      "  selector: 'app-example',",
      '  schemas: [CUSTOM_ELEMENTS_SCHEMA],',
      '  template: `',
      ...markup,
      '  `,',
      ...(styles.length
        ? [`  styles: \`${inBackticks(styles.join('\n'))}\`,`, '  encapsulation: ViewEncapsulation.None,']
        : []),
      '})',
      ...(members.length
        ? ['export class Example {', ...indented(members), '}']
        : ['export class Example {}']),
    ],
    all.some(({ is }) => is) ? [upgradeFunction] : [],
    script.lineComments(),
  );
}
