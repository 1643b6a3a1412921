import type { Diagnostic } from '../../base/diagnostics.js';
import { isInstalled } from '../../base/paths.js';
import { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { findBasePath, findLocalCopies } from './asset-files.js';
import { findFonts } from './fonts.js';
import { HandSetUp } from './hand-set-up.js';
import { describeIcons, findIconSet, isIconElement, remoteIcons, type IconSet } from './icons.js';
import { findLibraryTheme } from './library-theme.js';
import { Library } from './library.js';
import { emptyLook, joinLooks, type Look, type ThemeStylesheet } from './look.js';
import { findOwnTheme } from './own-theme.js';
import { familyOf } from './related-packages.js';
import { findSetUpCall } from './script-themes.js';

export interface FoundLook {
  /** Those that every story has. */
  stylesheets: ThemeStylesheet[];
  look: Look;
  warnings: Diagnostic[];
}

interface LibraryLook extends FoundLook {
  icons?: IconSet;
  hasIconFont: boolean;
}

/** A watching command reads the project at each save, and an installed library is the same each time. */
const remembered = new WeakMap<Project, Map<string, LibraryLook>>();

function lookOfLibrary(library: Library, elements: SourcedElement[], byHand: HandSetUp): LibraryLook {
  const theme = findLibraryTheme(library, elements, byHand);
  const basePath = findBasePath(library, byHand);
  const copies = findLocalCopies(library);
  const icons = findIconSet(library, elements, basePath?.iconFiles ?? copies.iconFiles, byHand);
  const fonts = findFonts(
    library,
    theme,
    byHand,
    icons ? undefined : elements.find(isIconElement)?.model.tag,
  );
  const parts = [
    theme.look,
    fonts.look,
    basePath?.look,
    copies.look,
    icons?.look,
    findSetUpCall(library, byHand),
  ];
  return {
    stylesheets: theme.stylesheets,
    look: joinLooks(parts.filter((part) => part !== undefined)),
    warnings: [
      ...theme.warnings,
      ...fonts.warnings,
      ...(icons ? [] : remoteIcons(library, elements, byHand)),
    ],
    icons,
    hasIconFont: fonts.hasIconFont,
  };
}

function byMaker(elements: SourcedElement[]): SourcedElement[][] {
  const makerOf = ({ packageName, packageFolder }: SourcedElement): string =>
    packageName ? familyOf(packageName) : packageFolder;
  return [...new Set(elements.map(makerOf))].map((maker) =>
    elements.filter((each) => makerOf(each) === maker),
  );
}

/** What the elements need in order to look right, and the project does not give them. It sets `icon` on icon elements. */
export async function findLook(project: Project, elements: readonly SourcedElement[]): Promise<FoundLook> {
  if (project.config.autoStylesheet === false) return { stylesheets: [], look: emptyLook(), warnings: [] };
  const resolver = new Resolver('code', project.aliases);
  const byHand = new HandSetUp(project, resolver);
  const before = remembered.get(project);
  const now = new Map<string, LibraryLook>();
  remembered.set(project, now);

  const ofLibraries = byMaker(elements.filter(({ isThirdParty }) => isThirdParty)).map((members) => {
    const key = JSON.stringify([byHand.text, members.map(({ definitions }) => definitions[0])]);
    const found =
      before?.get(key) ?? lookOfLibrary(new Library(members, project.root, resolver), members, byHand);
    if (members.every(({ packageFolder }) => isInstalled(packageFolder))) now.set(key, found);
    for (const element of members.filter(isIconElement))
      describeIcons(element, found.icons, found.hasIconFont);
    return found;
  });
  const own = elements.filter(({ isThirdParty }) => !isThirdParty);
  const all = [...ofLibraries, await findOwnTheme(project, own, byHand, resolver)];
  const stylesheets = all.flatMap((each) => each.stylesheets);
  return {
    stylesheets: stylesheets.filter((each) => stylesheets.find(({ file }) => file === each.file) === each),
    look: joinLooks(ofLibraries.map(({ look }) => look)),
    warnings: all.flatMap((each) => each.warnings),
  };
}
