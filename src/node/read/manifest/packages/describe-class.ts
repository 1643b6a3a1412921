// Describes a class that no metadata does, from its compiled code and its `.d.ts`.
import { parseSource } from '../../types/typescript.js';
import { frameworkPlugins } from '../analyzer-frameworks.js';
import { objectsOf, type Loose } from '../manifest.js';
import { runAnalyzer } from '../run-analyzer.js';
import { packageText, withoutComments } from './read-script.js';

export interface CompiledClass {
  className: string;
  typesFile?: string;
  script?: string;
  /** Where a minifier has renamed it. */
  nameInScript?: string;
  /** The script holds no other element, so its templates are all this one's. */
  isAlone: boolean;
}

/** A longer file is a bundle, in which the parts of one class cannot be told from those of others. */
const maxLength = 300_000;
/** `__decorate([property({ type: Number })], Class.prototype, 'size', void 0)` */
const decoratedField =
  /\[\s*(?<decorator>[\w$]+)(?<options>\([^;]{0,400}?)?\],\s*(?<owner>[\w$]+)\.prototype,\s*['"](?<name>\w+)['"]/g;

const classExpression = /^(?:export )?(?:let|var|const) ([\w$]+) = (?:[\w$]+ = )?class(?: [\w$]+)? extends/gm;

function textWithin(file: string | undefined): string {
  const text = file ? packageText(file) : '';
  return text.length > maxLength ? '' : text;
}

/** The analyzer's declarations. It knows only class declarations, and compilers write expressions. */
function analyse(file: string): Loose[] {
  const text = textWithin(file).replace(classExpression, 'export class $1 extends');
  let declarations: Loose[] = [];
  try {
    runAnalyzer({
      sources: [parseSource(file.endsWith('ts') ? 'element.ts' : 'element.js', text)],
      plugins: frameworkPlugins(['litelement']),
      known: [],
      foreign: [],
      isDev: false,
      onModule: (doc) => (declarations = objectsOf(doc.declarations)),
      beforeLinking: () => undefined,
    });
  } catch {
    // The analyzer is made for sources. What it cannot read is left to the type checker and the live element.
  }
  return declarations;
}

function decoratedAttributes(code: string, className: string): Loose[] {
  return [...code.matchAll(decoratedField)].flatMap(({ groups = {} }) => {
    const { decorator = '', options = '', owner, name = '' } = groups;
    const isAttribute =
      /^(property|attr)(\$\d|\d)?$/.test(decorator) && !/attribute:\s*(false|!1)/.test(options);
    if (owner !== className || !isAttribute) return [];
    const attribute = /attribute:\s*['"]([^'"]+)/.exec(options)?.[1] ?? name.toLowerCase();
    return { name: attribute, fieldName: name, type: /\btype:\s*(\w+)/.exec(options)?.[1] };
  });
}

function slotsInTemplates(code: string): Loose[] {
  return [...code.matchAll(/<slot\b([^<>]{0,300})/g)].flatMap(([, attributes = '']) => {
    const name = /(?:^|\s)name=\\?['"]?([^'"\s\\]*)/.exec(attributes)?.[1] ?? '';
    return /^[\w-]*$/.test(name) ? { name } : [];
  });
}

/** Gives a class's declaration for a manifest. It analyses each file once. */
export class ClassDescriber {
  private readonly analysed = new Map<string, Loose[]>();

  describe({ className, typesFile, script, nameInScript = className, isAlone }: CompiledClass): Loose {
    const code = withoutComments(textWithin(script));
    const fromTypes = this.declared(typesFile, className);
    const fromCode = this.declared(script, nameInScript);
    const both = (list: string): Loose[] => [...objectsOf(fromTypes[list]), ...objectsOf(fromCode[list])];
    const attributes = [...both('attributes'), ...decoratedAttributes(code, nameInScript)];
    // The types say what is public. The code adds the defaults.
    const typed = new Set(objectsOf(fromTypes.members).map(({ name }) => name));
    const isApi = ({ name, attribute }: Loose): boolean =>
      !typed.size || typed.has(name) || !!attribute || attributes.some(({ fieldName }) => fieldName === name);
    return {
      ...fromCode,
      ...fromTypes,
      kind: 'class',
      name: className,
      description: fromTypes.description || fromCode.description,
      members: both('members').filter(isApi),
      attributes,
      events: both('events'),
      slots: [...both('slots'), ...(isAlone ? slotsInTemplates(code) : [])],
    };
  }

  private declared(file: string | undefined, className: string): Loose {
    if (!file) return {};
    const declarations = this.analysed.get(file) ?? analyse(file);
    this.analysed.set(file, declarations);
    return declarations.find(({ kind, name }) => kind === 'class' && name === className) ?? {};
  }
}
