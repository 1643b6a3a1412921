import { propertyNameOf } from '../../../../model/ids.js';
import {
  isIdentifier,
  stringCode,
  type SnippetElement,
  type SnippetProperty,
  type SnippetValue,
} from '../../../../model/snippet.js';

/** JavaScript's own words, and the names that the forms use. */
const reserved =
  `arguments await break case catch class const constructor continue debugger default delete do document
  else enum eval example export extends false finally for function html if implements import in instanceof interface
  let new null package private protected public return static super switch this throw true try typeof undefined
  upgrade var void while with yield as props Component Date Example Infinity Map NaN RegExp Set URL`.split(
    /\s+/,
  );

const longestInline = 40;

export function indented(lines: string[], indent = '  '): string[] {
  return lines.flatMap((line) => line.split('\n')).map((line) => line && indent + line);
}

/** Joins the groups that have lines, with an empty line between them. */
export function paragraphs(...groups: string[][]): string[] {
  return groups.filter(({ length }) => length).flatMap((group, index) => (index ? ['', ...group] : group));
}

export function statement(target: string, { attribute, property }: SnippetValue): string {
  if (!property)
    return `${target}.setAttribute(${stringCode(attribute?.name ?? '')}, ${stringCode(attribute?.value ?? '')});`;
  const member = isIdentifier(property.name) ? `.${property.name}` : `[${stringCode(property.name)}]`;
  return `${target}${member} = ${property.code};`;
}

/** What a snippet has beside its markup: imports, constants, functions and comments. */
export class Script {
  readonly constants: [name: string, code: string][] = [];
  private readonly functions: string[][] = [];
  private readonly notes = new Set<string>();
  private readonly names: Set<string>;

  /** `imports` are whole statements. */
  constructor(
    readonly imports: string[],
    omissions: string[],
  ) {
    const imported = imports.flatMap((line) => line.replace(/'.*'/, '').match(/[\w$]+/g) ?? []);
    this.names = new Set([...reserved, ...imported]);
    omissions.forEach(this.omit);
  }

  readonly omit = (what: string): void => this.note(`Left out: ${what}.`);

  /** Names in a note are the user's text, which must not end the comment or the script around it. */
  note(text: string): void {
    this.notes.add(text.replace(/\s+/g, ' ').replace(/--(?=!?>)|<(?=\/|!--)/g, '$& '));
  }

  /** Call these last: writing the markup may add to them. */
  lineComments(): string[] {
    return [...this.notes].map((note) => `// ${note}`);
  }

  markupComments(): string[] {
    return [...this.notes].map((note) => `<!-- ${note} -->`);
  }

  /** A name that nothing else has. */
  name(wanted: string): string {
    const stem =
      propertyNameOf(wanted)
        .replace(/\W/g, '')
        .replace(/^[\d_]+/, '') || 'value';
    let name = reserved.includes(stem) ? `${stem}Value` : stem;
    for (let count = 2; this.names.has(name); count++) name = stem + count;
    this.names.add(name);
    return name;
  }

  /** `<my-date-picker>` is `datePicker`. */
  nameFor({ tag, is }: SnippetElement): string {
    const word = (is ?? tag).replace(/^[^-]*-/, '');
    return this.name(reserved.includes(word) ? `${word}-element` : word);
  }

  constant(wanted: string, code: string): string {
    const name = this.name(wanted);
    this.constants.push([name, code]);
    return name;
  }

  /** The value itself if it is short, else a constant that holds it. */
  expression({ name, code }: SnippetProperty): string {
    return code.length > longestInline || code.includes('\n') ? this.constant(name, code) : code;
  }

  /** Declares a function that gives the element the values which the framework's markup cannot, and names it. */
  setUp(element: SnippetElement, values: SnippetValue[], mayBeNull: boolean): string {
    const target = this.nameFor(element);
    const name = this.name(`set-up-${target}`);
    const guard = mayBeNull ? [`if (!${target}) return;`] : [];
    const body = [...guard, ...values.map((value) => statement(target, value))];
    this.functions.push([`function ${name}(${target}) {`, ...indented(body), '}']);
    return name;
  }

  declarations(): string[] {
    const constants = this.constants.map(([name, code]) => `const ${name} = ${code};`);
    return paragraphs(constants, ...this.functions);
  }

  /** React and Svelte look for a property by its exact name, and an attribute's name has no case. */
  capitalised(attribute: string, framework: string): string {
    const name = attribute.replace(/[a-z]/, (letter) => letter.toUpperCase());
    this.note(`${name} has a capital so that ${framework} sets it as a plain attribute.`);
    return name;
  }
}

export function scriptElement(open: string, lines: string[], indent = '  '): string[] {
  return lines.length ? [open, ...indented(lines, indent), '</script>'] : [];
}
