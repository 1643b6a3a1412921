import { transformSync } from 'rolldown/utils';
import type { Constants } from '../project/toolchain/constants.js';

export interface Compiled {
  code: string;
  map: string | null;
}

/** Those of a tsconfig that change what a module does. */
export interface CompilerOptions {
  target?: string;
  experimentalDecorators?: boolean;
  useDefineForClassFields?: boolean;
  verbatimModuleSyntax?: boolean;
  preserveValueImports?: boolean;
  importsNotUsedAsValues?: string;
}

export interface OxcOptions {
  language: 'js' | 'ts';
  compilerOptions: CompilerOptions;
  define: Constants | undefined;
  sourcemap: boolean;
}

/** Oxc leaves an `accessor` as it is written, and keeps an import of no names, which TypeScript drops. */
const unsupportedSyntax = /\baccessor\s+[#\w$["']|\bimport\s*\{\s*\}/;

/** As long as the call that it replaces, so that the source map holds. */
const decorateName = 'tagbookApplyDecorator';
const decorateCall = 'babelHelpers.decorate(';

/** Experimental decorators, last first: of a class with no `key`, of a method if `own` is null, and else of a field. */
const decorateCode = `
function ${decorateName}(decorators, target, key, own) {
  const isClass = key === undefined;
  const start = isClass ? target : own === null ? Object.getOwnPropertyDescriptor(target, key) : undefined;
  const apply = (value, decorator) => (decorator && (isClass ? decorator(value) : decorator(target, key, value))) || value;
  const result = decorators.reduceRight(apply, start);
  if (!isClass && result) Object.defineProperty(target, key, result);
  return result;
}
`;

/** Whether a class field is an assignment in the constructor, as it is by default for a target before ES2022. */
function assignsFields({ useDefineForClassFields, target = '' }: CompilerOptions): boolean {
  return !(useDefineForClassFields ?? !/^es(\d|201\d|202[01])$/i.test(target));
}

/** Options that TypeScript has since replaced. Each keeps a part of an unused import, and Oxc keeps all or none. */
function keepsPartsOfImports({
  preserveValueImports,
  importsNotUsedAsValues = 'remove',
}: CompilerOptions): boolean {
  return !!preserveValueImports || importsNotUsedAsValues !== 'remove';
}

/** Gives nothing for a module that Oxc cannot finish: one with an error, standard decorators, or syntax that needs helpers. */
export function compileWithOxc(source: string, file: string, options: OxcOptions): Compiled | undefined {
  const { language, compilerOptions, define, sourcemap } = options;
  if (unsupportedSyntax.test(source) || keepsPartsOfImports(compilerOptions)) return undefined;
  const isAssigning = language === 'ts' && assignsFields(compilerOptions);
  const { code, map, errors, warnings, helpersUsed } = transformSync(file, source, {
    lang: language,
    sourceType: 'unambiguous',
    target: 'es2022',
    tsconfig: false,
    define,
    sourcemap,
    decorator: { legacy: true },
    helpers: { mode: 'External' },
    assumptions: { setPublicClassFields: isAssigning },
    typescript: {
      removeClassFieldsWithoutInitializer: isAssigning,
      onlyRemoveTypeImports: !!compilerOptions.verbatimModuleSyntax,
    },
  });
  const { decorate, ...otherHelpers } = helpersUsed;
  const hasStandardDecorators = decorate && !(language === 'ts' && compilerOptions.experimentalDecorators);
  if (errors.length || warnings.length || hasStandardDecorators || Object.keys(otherHelpers).length)
    return undefined;
  return {
    code: decorate ? code.replaceAll(decorateCall, `${decorateName}(`) + decorateCode : code,
    map: map ? JSON.stringify(map) : null,
  };
}
