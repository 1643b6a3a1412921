// The last source of tags: what a package's scripts register.
import { isValidTag } from '../../../../model/ids.js';
import { relativePath } from '../../../base/paths.js';
import { ts } from '../../types/typescript.js';
import { tagMemberPattern } from '../manifest.js';
import { RegistrationFinder } from '../sources/registrations.js';
import { SourceModules } from '../sources/source-modules.js';
import type { PackageScripts, Registrar } from './package-scripts.js';
import { packageText, type Registration } from './read-script.js';

const demoPath = /(^|[/-])demos?[/.-]|(^|\/)(examples?|docs?|fixtures?|storybook|testing)\//;
/** A call whose tag is not written out, or a class that states its own. */
const indirectRegistration =
  /\b(define|register|customElement)\w{0,30}\(\s*(?!['"])|\bstatic\s+(get\s+)?(is|tag|tagName)\b/;
const passedName = /\b(?:define|register|customElement)\w{0,30}\(\s*([\w$]+)\s*[,)]/g;
const namedText = /(?<![\w$])([\w$]{1,60})(?:\s*=|\(\)\s*\{\s*return)\s*['"`]([a-z][\w.-]{2,100})['"`]/g;
const prefixedName =
  /\b(?:define|register|customElement)\w{0,30}\(\s*(?:`\$\{[^{}]{1,60}\}|[\w$.]{1,60}\s*\+\s*['"])-?([a-z][\w-]*)/g;
const maxParsedScripts = 400;
const minCopies = 3;

function prefixOf(tag: string): string {
  return tag.slice(0, tag.indexOf('-'));
}

/** Follows constants, prefixes and helpers, as is done for a project's own sources. */
function parsedRegistrations(file: string, modules: SourceModules): Registration[] {
  const finder = new RegistrationFinder(modules);
  const called = finder.in(file).flatMap(({ tag, element }): Registration | [] => {
    if (!tag || element.kind !== 'class') return [];
    const { name, parent } = element.node;
    const className = (ts.isVariableDeclaration(parent) ? parent.name : name)?.getText();
    return { tag, className, isCertain: true };
  });
  const stated = modules
    .source(file)
    .statements.filter(ts.isClassDeclaration)
    .flatMap(({ name, heritageClauses }): Registration | [] => {
      const tag = name && heritageClauses && finder.staticTag(file, name.text);
      return tag ? { tag, className: name.text, isCertain: false, isStated: true } : [];
    });
  return [...called, ...stated];
}

/** The tags that an indirect registration may have: a constant that is passed to it, or a name after a prefix. */
function likelyTags(text: string, prefixes: string[]): string[] {
  const passed = new Set([...text.matchAll(passedName)].map(([, name]) => name));
  const constants = [...text.matchAll(namedText)].flatMap(([, name = '', tag]) =>
    tag && (passed.has(name) || tagMemberPattern.test(name)) ? tag : [],
  );
  const ends = [...text.matchAll(prefixedName)].map(([, end]) => end);
  return [...constants, ...prefixes.flatMap((prefix) => ends.map((end) => `${prefix}-${end}`))];
}

/** Parsing is slow. So once tags are known, it is kept for the scripts that hold another one like them. */
function addIndirectRegistrations(
  scripts: PackageScripts,
  isNew: (tag: string) => boolean,
  prefixes: string[],
): void {
  const modules = new SourceModules([]);
  const isWanted = (file: string): boolean => {
    const text = packageText(file);
    return indirectRegistration.test(text) && (!prefixes.length || likelyTags(text, prefixes).some(isNew));
  };
  for (const file of scripts.files.filter(isWanted).slice(0, maxParsedScripts))
    scripts.add(file, parsedRegistrations(file, modules));
}

/** The tags that the scripts register, and that are like the `known` ones but not among them. */
export function tagsInCode(scripts: PackageScripts, folder: string, known: Set<string>): string[] {
  // Scripts also hold bundled copies of other libraries, whose tags have another prefix.
  const prefixes = new Set([...known].map(prefixOf));
  const isNew = (tag: string): boolean =>
    isValidTag(tag) && !known.has(tag) && (!known.size || prefixes.has(prefixOf(tag)));
  addIndirectRegistrations(scripts, isNew, [...prefixes]);
  const isReal = ({ file, isCertain, isStated }: Registrar): boolean =>
    (isCertain || !!isStated) && !demoPath.test(relativePath(folder, file)) && !scripts.isSecondCopy(file);
  return [...scripts.registrars].flatMap(([tag, registrars]) =>
    isNew(tag) && registrars.some(isReal) ? tag : [],
  );
}

/** A package may hold all its elements once more under a longer prefix, as in `x-custom-button` beside `x-button`. */
export function withoutCopies(tags: string[], originals: Set<string>): string[] {
  const longPrefixOf = (tag: string): string => tag.split('-', 2).join('-');
  const twins = tags.filter((tag) => originals.has(tag.replace(longPrefixOf(tag), prefixOf(tag))));
  return tags.filter((tag) => {
    const count = twins.filter((twin) => longPrefixOf(twin) === longPrefixOf(tag)).length;
    return count < minCopies || count < originals.size / 2;
  });
}
