// Describes a class that no metadata does, from its compiled code and its `.d.ts`.
import { readText } from '../../../base/read-text.js';
import { parseSource } from '../../types/typescript.js';
import { frameworkPlugins } from '../analyzer-frameworks.js';
import { objectsOf, type Loose } from '../manifest.js';
import { runAnalyzer } from '../run-analyzer.js';

/** A longer file is a bundle, in which the parts of one class cannot be told from those of others. */
const maxLength = 300_000;
/** `__decorate([property({ type: Number })], Class.prototype, 'size', void 0)` */
const decoratedField =
  /\[\s*(?<decorator>[\w$]+)(?<options>\([^;]{0,400}?)?\],\s*(?<owner>[\w$]+)\.prototype,\s*['"](?<name>\w+)['"]/g;

function textWithin(file: string | undefined): string {
  const text = file ? readText(file) : '';
  return text.length > maxLength ? '' : text;
}

/** The analyzer's declaration of the class. It knows only class declarations, and compilers write expressions. */
function analysed(text: string, className: string, fileName: string): Loose {
  const declared = text.replace(
    /^(?:export )?(?:let|var|const) ([\w$]+) = (?:[\w$]+ = )?class(?: [\w$]+)? extends/gm,
    'export class $1 extends',
  );
  let found: Loose | undefined;
  try {
    runAnalyzer({
      sources: [parseSource(fileName, declared)],
      plugins: frameworkPlugins(['litelement']),
      known: [],
      foreign: [],
      isDev: false,
      onModule(doc) {
        found = objectsOf(doc.declarations).find(({ kind, name }) => kind === 'class' && name === className);
      },
      beforeLinking() {},
    });
  } catch {
    // The analyzer is made for sources. What it cannot read is left to the type checker and the live element.
  }
  return found ?? {};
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

/** The class's declaration for a manifest. `isAlone` says that the script's templates are all this element's. */
export function describeClass(
  className: string,
  typesFile: string | undefined,
  script: string | undefined,
  isAlone: boolean,
): Loose {
  const code = textWithin(script);
  const fromTypes = analysed(textWithin(typesFile), className, 'element.ts');
  const fromCode = analysed(code, className, 'element.js');
  const both = (list: string): Loose[] => [...objectsOf(fromTypes[list]), ...objectsOf(fromCode[list])];
  // The types say what is public. The code adds the defaults.
  const typed = new Set(objectsOf(fromTypes.members).map(({ name }) => name));
  const attributes = [...both('attributes'), ...decoratedAttributes(code, className)];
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
