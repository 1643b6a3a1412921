import { Resolver } from '../../base/resolver.js';
import { keyOf } from '../types/literals.js';
import { parseSource, syntaxErrorsOf, ts, type TS } from '../types/typescript.js';
import { StaticModule } from './static-module.js';

/** What an MDX file's `<Meta>` says. */
export interface MdxFile {
  file: string;
  text: string;
  title?: string;
  id?: string;
  name?: string;
  tags: string[];
  /** The story file that `of` names. */
  of?: string;
  /** A template is a page for others to use, and has no entry of its own. */
  isTemplate: boolean;
}

const fence = /^ *(`{3,}|~{3,})[^]*?^ *\1/gm;
const importStatement = /^import\s[^'";]*['"][^'"\n]+['"]/gm;
const metaStart = /^ *<Meta\b/m;
const elementEnd = /\/>|<\/Meta>/g;
/** A `<Meta>` that has not ended after so many tries is broken. */
const maxEnds = 20;

function isValid(code: string): boolean {
  return !syntaxErrorsOf(parseSource('part.jsx', code, false)).length;
}

/** Its attributes may hold markup, so the first `/>` need not be its end. Rendering reports one that is broken. */
function metaElementOf(text: string): string | undefined {
  const start = text.search(metaStart);
  if (start < 0) return undefined;
  const rest = text.slice(start);
  const ends = [...rest.matchAll(elementEnd)].slice(0, maxEnds);
  return ends.map((end) => rest.slice(0, end.index + end[0].length)).find(isValid);
}

function attributesOf(module: StaticModule): Map<string, TS.Expression | undefined> {
  const element = module.constant('meta');
  const opening = element && ts.isJsxElement(element) ? element.openingElement : element;
  if (!opening || !ts.isJsxOpeningLikeElement(opening)) return new Map();
  return new Map(
    opening.attributes.properties.filter(ts.isJsxAttribute).map(({ name, initializer }) => {
      const isInBraces = initializer && ts.isJsxExpression(initializer);
      return [name.getText(), isInBraces ? initializer.expression : initializer];
    }),
  );
}

/** The imports and the `<Meta>` are valid JSX by themselves, so the Markdown around them need not be parsed. */
export function parseMdx(file: string, text: string): MdxFile {
  const outsideCode = text.replace(fence, '');
  const imports = outsideCode.match(importStatement)?.filter(isValid) ?? [];
  const meta = metaElementOf(outsideCode) ?? 'undefined';
  const module = new StaticModule(`${file}.jsx`, `${imports.join(';\n')};\nconst meta = ${meta.trim()};`);
  const attributes = attributesOf(module);
  const specifier = module.imports.get(keyOf(attributes.get('of')) ?? '');
  return {
    file,
    text,
    title: module.text(attributes.get('title')),
    id: module.text(attributes.get('id')),
    name: module.text(attributes.get('name')),
    tags: module.texts(attributes.get('tags')),
    of: specifier && new Resolver('code').resolve(specifier, file),
    isTemplate: attributes.has('isTemplate') && module.value(attributes.get('isTemplate')) !== false,
  };
}
