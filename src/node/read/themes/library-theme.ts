import type { Diagnostic } from '../../base/diagnostics.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { variablesSetBy } from './choose-stylesheet.js';
import { findThemeElement, findThemePackage, themeTag } from './element-themes.js';
import type { HandSetUp } from './hand-set-up.js';
import type { Library } from './library.js';
import type { FoundTheme, Look, ThemeStylesheet } from './look.js';
import { lacksTheme, undefinedVariables } from './missing-theme.js';
import { findNamedThemes, findObjectThemes, themeSetter } from './script-themes.js';
import { bestOf, findCandidates, findSheetThemes, type Candidate } from './sheet-themes.js';
import { printSwitch } from './theme-selector.js';

export interface LibraryTheme {
  look: Partial<Look>;
  stylesheets: ThemeStylesheet[];
  /** What the theme's stylesheets declare for the document. */
  values: Map<string, string>;
  warnings: Diagnostic[];
  isByHand?: boolean;
}

function only(look: Partial<Look>): LibraryTheme {
  return { look, stylesheets: [], values: new Map(), warnings: [] };
}

function importsTheme(library: Library, byHand: HandSetUp, named: Candidate[]): boolean {
  const wanted = new Set([...library.missing, ...library.optional]);
  const setsVariables = ({ values }: Candidate): boolean => [...wanted].some((name) => values.has(name));
  return (
    named.some(setsVariables) ||
    byHand.stylesheets.some((file) => library.owns(file) || variablesSetBy(file, wanted).size > 0)
  );
}

/** Whether the project links to a stylesheet, calls a theme's function, uses its element or sets most of its variables. */
function mayHaveTheme({ missing }: Library, byHand: HandSetUp): boolean {
  return (
    byHand.linksStylesheet ||
    byHand.calls.some((name) => themeSetter.test(name)) ||
    byHand.tags.some((tag) => themeTag.test(tag)) ||
    [...missing].filter((name) => byHand.variables.has(name)).length > missing.size / 2
  );
}

/** A stylesheet that the preview imports does nothing until its class is set, so that is done if the preview does not. */
function switchOfNamed(library: Library, byHand: HandSetUp, named: Candidate[]): Partial<Look> {
  const wanted = bestOf(named, library.missing, library)?.scope?.switch;
  const switches = named.flatMap(({ scope }) => scope?.switch ?? []);
  const names = switches.flatMap(({ classes, attributes }) => [...classes, ...Object.keys(attributes)]);
  const isSwitched =
    names.some((name) => byHand.mentions(name)) || /classList|className|dataset/.test(byHand.text);
  if (!wanted || isSwitched) return {};
  return { themes: [{ name: 'default', isDark: /dark/.test(printSwitch(wanted)), switch: wanted }] };
}

/** Colours that are written with `light-dark()` follow the page's colour scheme, which is all that a theme then sets. */
function schemeThemes(library: Library, values: Map<string, string>): FoundTheme[] {
  const fewest = 2;
  const uses = [...values.values(), ...library.code.values()].flatMap(
    (text) => text.match(/light-dark\(/g) ?? [],
  );
  return uses.length < fewest ? [] : ['light', 'dark'].map((name) => ({ name, isDark: name === 'dark' }));
}

/** A theme from the first source that has one: a package's element, stylesheets, a function, the library's element. */
export function findLibraryTheme(
  library: Library,
  elements: SourcedElement[],
  byHand: HandSetUp,
): LibraryTheme {
  const all = findCandidates(library);
  const named = all.filter(({ sheet }) => byHand.stylesheets.includes(sheet.file));
  if (importsTheme(library, byHand, named))
    return { ...only(switchOfNamed(library, byHand, named)), isByHand: true };
  if (mayHaveTheme(library, byHand)) {
    // Only what the elements cannot do without, and that needs nothing turned on: the library's own stylesheet.
    const plain = all.filter(({ sheet, scope }) => !scope && library.owns(sheet.file));
    const { stylesheets } = findSheetThemes(library.missing.size ? plain : [], library);
    return { ...only({}), stylesheets, isByHand: true };
  }

  const needsTheme = lacksTheme(library, library.missing.size);
  const fromPackage = needsTheme ? findThemePackage(library) : undefined;
  if (fromPackage) return only(fromPackage);

  const { stylesheets, themes, values } = findSheetThemes(all, library);
  const warnings = undefinedVariables(library, elements, new Set([...values.keys(), ...byHand.variables]));
  const ofSheets = {
    look: { themes: themes.length ? themes : schemeThemes(library, values) },
    stylesheets,
    values,
    warnings,
  };
  if (stylesheets.length) return ofSheets;

  const scripted = library.missing.size ? findObjectThemes(library) : undefined;
  if (scripted) return only(scripted);
  if (themes.length) return ofSheets;
  const other = findNamedThemes(library) ?? findThemeElement(elements, library, needsTheme);
  return other ? only(other) : ofSheets;
}
