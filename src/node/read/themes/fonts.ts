// Gives a library the fonts that it names, where they are installed, and a plain one where they are not.
import { join } from 'node:path';
import type { Diagnostic } from '../../base/diagnostics.js';
import { readText } from '../../base/read-text.js';
import { facesIn, familiesIn, isIconFont } from './font-names.js';
import type { HandSetUp } from './hand-set-up.js';
import type { LibraryTheme } from './library-theme.js';
import type { Library } from './library.js';
import type { Look } from './look.js';
import {
  baseNameOf,
  likelyThemePackage,
  projectDependencies,
  type InstalledPackage,
} from './related-packages.js';
import { Sheet } from './sheet.js';
import { wordsOf } from './theme-names.js';

export interface Fonts {
  look: Partial<Look>;
  /** Whether the library draws icons with a font, and that font is there. */
  hasIconFont: boolean;
  warnings: Diagnostic[];
}

const maxFamilies = 8;
const maxSheetsTried = 10;
/** A stylesheet with more than this holds every script and style of a family. */
const maxFontBytes = 6_000_000;
/** The variable that holds the family of plain text, such as `--x-font-family` or `--fontFamilyBase`. */
const bodyFontVariable =
  /^--(?:[a-z\d]+-)?(?:global-)?(?:typography-)?(?:(?:sans|body|base|default)-?)?font-?(?:family-?(?:base|sans|body|default|stack)?|sans|body)$/i;
const pageFontClass = /^\.[a-z\d]+-(font|root)$/;

function mayHoldFont({ name }: InstalledPackage, family: string): boolean {
  const words = wordsOf(family);
  return (
    /font|typeface/.test(baseNameOf(name)) || wordsOf(baseNameOf(name)).every((word) => words.includes(word))
  );
}

/** The usual weights are likeliest to be in a file that is named for the family, or is the package's default. */
function appealOf(path: string, family: string): number {
  const last = wordsOf(family).at(-1) ?? '';
  return (
    Number(/default/.test(path)) * 2 +
    Number(path.endsWith(`${last}.css`)) * 2 +
    Number(/index|fonts?\.css/.test(path))
  );
}

/** A stylesheet that has files for the family, and styles nothing by itself. */
function findFontSheet(family: string, packages: InstalledPackage[]): string | undefined {
  const files = packages
    .filter((each) => mayHoldFont(each, family))
    // A package for one style of a family is smaller than that for all.
    .sort((a, b) => b.name.length - a.name.length)
    .flatMap(({ folder, files: paths }) =>
      paths
        .filter((path) => path.endsWith('.css'))
        .sort((a, b) => appealOf(b, family) - appealOf(a, family) || a.length - b.length)
        .slice(0, maxSheetsTried)
        .map((path) => join(folder, path)),
    );
  return files.find((file) => {
    const sheet = Sheet.read(file);
    return (
      sheet?.fonts.has(family.toLowerCase()) &&
      !sheet.always.size &&
      sheet.fontBytes <= maxFontBytes &&
      !sheet.offline
    );
  });
}

function fontPackages(library: Library): InstalledPackage[] {
  const themes = library.related.filter(({ name }) => likelyThemePackage.test(baseNameOf(name)));
  return [
    ...library.related,
    ...themes.flatMap((each) => each.dependencies),
    ...projectDependencies(library.root),
  ];
}

function pageFontOf(library: Library, { values }: LibraryTheme, sheets: Sheet[]): string | undefined {
  const names = [...(values.size ? values.keys() : library.missing)].filter((name) =>
    bodyFontVariable.test(name),
  );
  const [variable] = names.sort((a, b) => a.length - b.length);
  if (variable) return `var(${variable}, system-ui, sans-serif)`;
  const scopes = sheets.flatMap((sheet) => [...sheet.scopes]);
  return scopes
    .find(([key, scope]) => pageFontClass.test(key) && scope.values.has('font-family'))?.[1]
    .values.get('font-family');
}

function missingIconFont(library: Library, family: string): Diagnostic {
  return {
    code: 'missing-icon-font',
    message: `${library.name} draws icons with the font "${family}", which is not installed, so a placeholder stands for each icon.`,
    remedy:
      'Install a package that has the font, and it will be found. Or link to its stylesheet in `canvasHead`.',
  };
}

/** `iconTag` is the library's icon element, if no other source of its icons was found. */
export function findFonts(
  library: Library,
  theme: LibraryTheme,
  byHand: HandSetUp,
  iconTag: string | undefined,
): Fonts {
  const files = [...theme.stylesheets.map(({ file }) => file), ...byHand.stylesheets];
  const sheets = files.flatMap((file) => Sheet.read(file) ?? []);
  const values = [...theme.values].map(([name, value]) => `${name}: ${value};`);
  const families = [
    ...familiesIn([...values, ...byHand.stylesheets.map(readText), ...library.code.values()]),
  ];
  const faces = facesIn(library.code.values());
  const isProvided = (family: string): boolean =>
    faces.has(family.toLowerCase()) ||
    sheets.some(({ fonts }) => fonts.has(family.toLowerCase())) ||
    byHand.mentions(family.replaceAll(' ', '+')) ||
    byHand.mentions(family);

  const packages = fontPackages(library);
  const fontSheets = new Set<string>();
  const missingFonts: string[] = [];
  // The other icon fonts are styles of the first, and each is several megabytes.
  const iconFont = iconTag ? families.find(([family]) => isIconFont(family))?.[0] : undefined;
  const wanted = families.filter(
    ([family]) => !isProvided(family) && (family === iconFont || !isIconFont(family)),
  );
  for (const [family, { hasFallback }] of wanted.slice(0, maxFamilies)) {
    const file = findFontSheet(family, packages);
    if (file) fontSheets.add(file);
    else if (!hasFallback || family === iconFont) missingFonts.push(family);
  }
  const lacksIconFont = iconFont !== undefined && missingFonts.includes(iconFont);
  const pageFont = theme.isByHand ? undefined : pageFontOf(library, theme, sheets);
  return {
    look: {
      fontSheets: [...fontSheets],
      missingFonts,
      missingIconFonts: lacksIconFont && iconTag ? [[iconTag, iconFont]] : [],
      pageFont,
    },
    hasIconFont: iconFont !== undefined && !lacksIconFont,
    warnings: lacksIconFont ? [missingIconFont(library, iconFont)] : [],
  };
}
