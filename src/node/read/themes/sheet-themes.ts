// Finds the themes that are stylesheets, in a library's packages and those around it.
import { join } from 'node:path';
import { compareText, isInside } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { isColour, isDarkPage, isSameValue } from './colours.js';
import { namesIn } from './css-variables.js';
import { isIconPackage, type Library } from './library.js';
import { joinSwitches, type FoundTheme, type ThemeStylesheet } from './look.js';
import { Sheet, type Scope } from './sheet.js';
import { inOrder, nameOfTheme, soundsDark, wordsOf } from './theme-names.js';
import { printSwitch } from './theme-selector.js';

/** A stylesheet, alone or with one of its switches turned on. */
export interface Candidate {
  sheet: Sheet;
  specifier: string;
  scope?: Scope;
  /** What the document then has. */
  values: Map<string, string>;
}

export interface SheetThemes {
  stylesheets: ThemeStylesheet[];
  themes: FoundTheme[];
  /** What the document has under the default theme. */
  values: Map<string, string>;
}

const maxStylesheets = 200;
/** Tokens may be spread over a few files that nothing joins. */
const maxParts = 6;
/** A theme sets at least one in this many of the variables that have no fallback. */
const atLeastOneIn = 5;
/** A stylesheet that sets this share of what the best one sets is as good. */
const nearlyAll = 0.9;
/** Where every variable has a fallback, a stylesheet must repeat this many of them to count as the default theme. */
const fewestAgreeing = 8;
/** Another theme changes at least one in this many of the colours that the most different one changes. */
const changesOneIn = 7;
const fewestChanged = 8;

const unpublishedFolder = /(^|\/)(tests?|demos?|docs?|examples?|stor(ies|ybook)|screenshot)\//;
/** What is in such a folder is a theme only if the catalog has elements from there. */
const trialFolder = /^(.*\/)?(labs|experimental)\//;
/** A class that has one of these is a component, whatever variables it sets. */
const layoutProperty = /^(display|position|inset|border|(min-|max-)?(width|height|inline-size|block-size))/;
/** As in `theme = 'plain'` or `found ?? 'plain'`. */
const assignedTheme = /theme\w*\s*(?:=|\?\?|\|\|)\s*['"]([a-z\d]+)['"]/gi;
const scriptRead = /getPropertyValue\(\s*['"`](--[\w-]*(?:theme|mode|scheme)[\w-]*)/g;
const mayBeTheme = /--[\w-]+\s*:|@import/;

function appealOf(text: string): number {
  let appeal = 0;
  if (/light(?!est)|white|default|standard|medium/.test(text)) appeal += 2;
  if (/theme|token|global|main|\ball\b/.test(text.replace(/^(@[^/]*\/)?[^/]*/, ''))) appeal += 1;
  if (/dark|contrast/.test(text)) appeal -= 2;
  if (/cdn\/|legacy|compat/.test(text)) appeal -= 2;
  return appeal;
}

function byAppeal(a: string, b: string): number {
  return appealOf(b) - appealOf(a) || a.length - b.length || compareText(a, b);
}

function labelOf({ specifier, scope }: Candidate): string {
  return specifier + (scope ? printSwitch(scope.switch) : '');
}

export function candidatesOf(sheet: Sheet, specifier: string): Candidate[] {
  const isTheme = (properties: string[]): boolean =>
    properties.some((name) => name.startsWith('--')) && !properties.some((name) => layoutProperty.test(name));
  const switched = [...sheet.scopes].filter(([key, { values }]) => key && isTheme([...values.keys()]));
  return [
    { sheet, specifier, values: sheet.always },
    ...switched.map(([, scope]) => ({
      sheet,
      specifier,
      scope,
      values: new Map([...sheet.always, ...scope.values]),
    })),
  ];
}

/** Every stylesheet around the library that may be a theme. */
export function findCandidates(library: Library): Candidate[] {
  const listed = library.related
    .filter((each) => library.own.includes(each) || !isIconPackage(each))
    .flatMap(({ name, folder, files }) => {
      const isInUse = (path: string): boolean => {
        const trial = trialFolder.exec(path)?.[0];
        return !trial || [...library.code.keys()].some((file) => isInside(join(folder, trial), file));
      };
      const paths = new Set(
        files.filter((path) => path.endsWith('.css') && !unpublishedFolder.test(path) && isInUse(path)),
      );
      const isCopy = (path: string): boolean =>
        path.endsWith('.min.css') && paths.has(path.replace('.min', ''));
      return [...paths]
        .filter((path) => !isCopy(path))
        .map((path) => ({ file: join(folder, path), specifier: `${name}/${path}` }));
    });
  return listed
    .sort((a, b) => byAppeal(a.specifier, b.specifier))
    .filter(({ file }) => mayBeTheme.test(readText(file)))
    .slice(0, maxStylesheets)
    .flatMap(({ file, specifier }) => {
      const sheet = Sheet.read(file);
      return sheet ? candidatesOf(sheet, specifier) : [];
    });
}

function countIn(values: ReadonlyMap<string, string>, names: Iterable<string>): number {
  return [...names].filter((name) => values.has(name)).length;
}

/** How many of the code's fallbacks a candidate repeats, and how many it contradicts. */
function compareWithFallbacks({ values }: Candidate, library: Library): { same: number; other: number } {
  const known = [...library.fallbacks].filter(([name, fallback]) => fallback && values.has(name));
  const same = known.filter(([name, fallback]) => isSameValue(values.get(name) ?? '', fallback)).length;
  return { same, other: known.length - same };
}

/** Of those that set nearly the most of the variables, the likeliest to be the default. */
export function bestOf(
  candidates: Candidate[],
  wanted: Set<string>,
  library: Library,
): Candidate | undefined {
  const scored = candidates
    .map((candidate) => ({ candidate, score: countIn(candidate.values, wanted) }))
    // A class that adds a few variables to many is a utility, and not the switch of a theme.
    .filter(({ candidate: { scope, sheet }, score }) => !scope || score > 2 * countIn(sheet.always, wanted));
  const most = Math.max(1, ...scored.map(({ score }) => score));
  const good = scored.filter(({ score }) => score >= most * nearlyAll).map(({ candidate }) => candidate);
  const agreement = new Map(good.map((each) => [each, compareWithFallbacks(each, library).same]));
  const mostAgreeing = Math.max(...agreement.values());
  const faithful = good.filter(
    (each) => mostAgreeing < fewestAgreeing || (agreement.get(each) ?? 0) >= mostAgreeing * nearlyAll,
  );
  const isDark = (each: Candidate): number => Number(isDarkPage(each.values) || soundsDark(labelOf(each)));
  const assigned = new Set(
    faithful.length > 1 ? [...library.code.values()].flatMap((text) => namesIn(text, assignedTheme)) : [],
  );
  const isAssigned = (each: Candidate): number =>
    wordsOf(labelOf(each)).filter((word) => assigned.has(word)).length;
  return faithful.sort(
    (a, b) =>
      Number(a.sheet.pinsPage) - Number(b.sheet.pinsPage) ||
      isDark(a) - isDark(b) ||
      isAssigned(b) - isAssigned(a) ||
      byAppeal(labelOf(a), labelOf(b)),
  )[0];
}

/** A library whose variables all have fallbacks is complete. A stylesheet is its default only if it agrees with them. */
function isDefaultTheme(candidate: Candidate, library: Library): boolean {
  const sets = countIn(candidate.values, library.missing);
  if (sets > 0 && sets >= library.missing.size / atLeastOneIn) return true;
  const { same, other } = compareWithFallbacks(candidate, library);
  return same >= fewestAgreeing && same >= other;
}

/** The variables that the chosen stylesheets read or leave undefined. */
function stillMissing(chosen: Candidate[], library: Library): Set<string> {
  const read = chosen.flatMap(({ values }) =>
    [...values.values()].flatMap((value) => value.match(/(?<=var\(\s*)--[\w-]+(?=\s*\))/g) ?? []),
  );
  const all = [...library.missing, ...read];
  return new Set(all.filter((name) => !chosen.some(({ values }) => values.has(name))));
}

function chooseDefault(candidates: Candidate[], library: Library): Candidate[] {
  const wanted = new Set([...library.missing, ...library.optional]);
  const plausible = candidates.filter((each) => isDefaultTheme(each, library));
  const first = bestOf(plausible, wanted, library);
  if (!first) return [];
  const chosen = [first];
  const beside = candidates.filter(
    ({ sheet }) =>
      library.owns(sheet.file) || library.packageOf(sheet.file) === library.packageOf(first.sheet.file),
  );
  while (chosen.length < maxParts) {
    const open = stillMissing(chosen, library);
    const unused = beside.filter(({ sheet }) => chosen.every((each) => each.sheet !== sheet));
    const next = bestOf(unused, open, library);
    const gain = next ? countIn(next.values, open) : 0;
    if (!next || gain < open.size / atLeastOneIn || gain < library.missing.size / 20) break;
    // One that mostly sets what is set already is another theme, and not another part of this one.
    if (chosen.some(({ values }) => countIn(next.values, values.keys()) > gain)) break;
    chosen.push(next);
  }
  return chosen;
}

function commonest(words: string[]): string {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '';
}

/** `.dark.compact` is a case of `.dark`, and so is `.compact` in a dark stylesheet. Neither is a theme beside it. */
function refinesAnother({ sheet, scope, specifier }: Candidate, candidates: Candidate[]): boolean {
  if (!scope) return false;
  const { classes } = scope.switch;
  const isWider = (other: string[] = []): boolean =>
    other.length > 0 && other.length < classes.length && other.every((name) => classes.includes(name));
  const isInDarkSheet = soundsDark(specifier) && sheet.always.size > 0;
  if (isInDarkSheet && !soundsDark(printSwitch(scope.switch))) return true;
  return candidates.some((each) => each.sheet === sheet && isWider(each.scope?.switch.classes));
}

function changedColours({ scope, sheet }: Candidate, usual: ReadonlyMap<string, string>): number {
  const isChanged = ([name, value]: [string, string]): boolean =>
    name.startsWith('--') &&
    usual.has(name) &&
    isColour(name, value) &&
    !isSameValue(value, usual.get(name) ?? '');
  return [...(scope?.values ?? sheet.always)].filter(isChanged).length;
}

/** The candidates that give the default theme's colours other values. `base` is what the document has in any case. */
function otherThemes(candidates: Candidate[], base: Candidate[], library: Library): FoundTheme[] {
  const usual = new Map([...library.fallbacks, ...base.flatMap(({ values }) => [...values])]);
  const colours = [...usual].filter(([name, value]) => isColour(name, value)).length;
  const changes = new Map(candidates.map((each) => [each, changedColours(each, usual)]));
  const fewest = Math.max(
    1,
    Math.min(fewestChanged, colours / 2),
    Math.max(0, ...changes.values()) / changesOneIn,
  );
  const prefixes = [...usual.keys()].flatMap((name) => /^--([a-z]{1,8})-.*-/.exec(name)?.[1] ?? []);
  const usualWords = [library.name, ...base.map(labelOf), commonest(prefixes)].join(' ');
  const readByScript = [...library.code.values()].flatMap((text) => namesIn(text, scriptRead));
  const baseScope = base.find(({ scope }) => scope)?.scope;

  return candidates.flatMap((candidate) => {
    const { sheet, scope, values } = candidate;
    if (sheet.pinsPage || refinesAnother(candidate, candidates)) return [];
    const owner = library.packageOf(sheet.file)?.name ?? '';
    const name = nameOfTheme(labelOf(candidate), `${usualWords} ${owner}`);
    // A whole theme may derive its colours from a few, and change only those.
    const isWhole = base.some(
      (each) => countIn(scope?.values ?? values, each.values.keys()) > each.values.size / 2,
    );
    if (!name || (changes.get(candidate) ?? 0) < (isWhole ? 1 : fewest)) return [];
    // A theme that sets only some of the default's variables needs the default's switch too.
    const replaces =
      scope &&
      baseScope &&
      countIn(scope.values, baseScope.values.keys()) >= baseScope.values.size * nearlyAll;
    const isLoaded = base.some((each) => each.sheet === sheet);
    return {
      name,
      isDark: soundsDark(name) || isDarkPage(values),
      needsNewPage:
        readByScript.some((each) => values.has(each) && values.get(each) !== usual.get(each)) || undefined,
      switch: replaces ? scope.switch : joinSwitches(baseScope?.switch, scope?.switch),
      stylesheet: isLoaded ? undefined : { file: sheet.file, offline: sheet.offline },
    };
  });
}

export function findSheetThemes(candidates: Candidate[], library: Library): SheetThemes {
  const imported = candidates.filter(({ sheet, scope }) => !scope && library.code.has(sheet.file));
  const chosen = chooseDefault(
    candidates.filter(({ sheet }) => !library.code.has(sheet.file)),
    library,
  );
  const base = [...imported, ...chosen];
  const values = new Map(base.flatMap((each) => [...each.values]));
  const others = otherThemes(candidates, base, library);
  const isDark = isDarkPage(new Map([...library.fallbacks, ...values]));
  const usual: FoundTheme = {
    name: isDark ? 'dark' : 'light',
    isDark,
    switch: chosen.map(({ scope }) => scope?.switch).reduce(joinSwitches, undefined),
  };
  const needsLook = others.length > 0 || usual.switch !== undefined;
  const stylesheets = chosen.map(({ sheet, specifier, values: sets }) => ({
    file: sheet.file,
    specifier,
    variables: countIn(sets, [...library.missing, ...library.optional]),
    offline: sheet.offline,
    needsLook,
  }));
  return { stylesheets, themes: needsLook ? inOrder(usual, others) : [], values };
}
