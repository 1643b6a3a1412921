// Finds a library's icon element, the names that it can draw, and what must be loaded for that.
import { basename, dirname, join, posix } from 'node:path';
import type { ArgModel } from '../../../model/elements.js';
import type { Diagnostic } from '../../base/diagnostics.js';
import { isInside } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { namesIn } from './css-variables.js';
import type { HandSetUp } from './hand-set-up.js';
import { everydayNames, ligatureNames, namesOfFiles } from './icon-names.js';
import { isIconPackage, type Library } from './library.js';
import type { Look } from './look.js';
import { findExports, readModules } from './modules.js';
import { sampleIcons } from './sample-icons.js';

export interface IconSet {
  names: string[];
  look?: Partial<Look>;
}

const iconTag = /^[a-z][a-z\d]*-icon$/;
const nameArgs = ['name', 'icon', 'shape', 'iconName', 'glyph'];
const registryTag = /-icon-?(registry|set|provider)\b/;
const registeredName = /(?:define|register|add)Icon\(\s*["'`]([\w-]+)["'`]/g;
const setLoader = /^(load|register)\w*Icon(Set|s)$/;
const svgRegistrar = /^(register|add)(Svg)?IconFrom(Text|String|Svg)$/;
/** A string that is a URL, with icons in its host or its path. */
const iconHost = /[=(]\s*["'`]https:\/\/(?=[\w./@-]*icon)([\w.-]+)/g;
const usualSet = /core|essential|common|basic|default|all/i;
const maxRegistryModules = 20;

export function isIconElement({ model }: SourcedElement): boolean {
  return iconTag.test(model.tag);
}

function nameArgOf({ model }: SourcedElement): ArgModel | undefined {
  const takesText = ({ kind }: ArgModel): boolean =>
    kind === 'string' || kind === 'enum' || kind === 'unknown';
  return nameArgs.flatMap((name) => model.args.filter((arg) => arg.name === name && takesText(arg)))[0];
}

/** A package of icons with one module that registers them all. */
function fromAllIconsModule(library: Library): IconSet | undefined {
  const packages = library.related.filter(isIconPackage).sort((a, b) => a.name.length - b.name.length);
  for (const { folder, files } of packages) {
    const path = files.find((each) => /^([^/]+\/)?all-?icons\.js$/i.test(each));
    if (!path) continue;
    const beside = files.filter((each) => posix.dirname(each) === posix.dirname(path));
    const names = beside.flatMap((each) => /^([a-z\d-]+)\.js$/.exec(basename(each))?.[1] ?? []);
    return { names, look: { steps: [{ file: join(folder, path) }] } };
  }
  return undefined;
}

/** Functions beside the icon element that each register a set, whose icons are modules. */
function fromSetLoaders({ classFile, definitions }: SourcedElement, library: Library): IconSet | undefined {
  const index = library.resolver.resolve('./index.js', classFile ?? definitions[0] ?? '');
  const loaders = index ? [...findExports(index, (name) => setLoader.test(name), library.resolver)] : [];
  const usual = loaders.filter(([name]) => usualSet.test(name));
  const steps = (usual.length ? usual : loaders.slice(0, 1)).map(([, step]) => step);
  const iconModule = /["'][./]+\/(?:shapes|icons|svgs?)\/([\w-]+)\.js["']/g;
  const names = steps.flatMap(({ file }) => namesIn(readText(file), iconModule));
  return names.length ? { names: names.sort(), look: { steps } } : undefined;
}

/** An element that gives icons to those inside it. */
function fromRegistryElement(
  elements: SourcedElement[],
  library: Library,
  byHand: HandSetUp,
): IconSet | undefined {
  for (const { model, definitions, classFile } of elements.filter((each) =>
    registryTag.test(each.model.tag),
  )) {
    const [file] = definitions;
    if (!file) continue;
    const hasTag = (text: string): boolean =>
      text.includes(`"${model.tag}"`) || text.includes(`'${model.tag}'`);
    const sources = classFile
      ? [classFile]
      : [...library.code].filter(([, text]) => hasTag(text)).map(([each]) => each);
    const isBeside = (each: string): boolean => sources.some((source) => isInside(dirname(source), each));
    const code = readModules(sources, library.resolver, isBeside, maxRegistryModules);
    const names = [...code.values()].flatMap((text) => namesIn(text, registeredName));
    if (!names.length) continue;
    if (byHand.mentions(model.tag)) return { names };
    const notes = [`Showing each story inside <${model.tag}>: it gives the elements their icons.`];
    return { names, look: { steps: [{ file }], wrappers: [{ tag: model.tag, attributes: {} }], notes } };
  }
  return undefined;
}

/** A library with no icons may have a function that takes a name and SVG. */
function fromSamples(library: Library, byHand: HandSetUp): IconSet | undefined {
  const [name, register] = library.findFunction(svgRegistrar) ?? [];
  if (!name || !register || byHand.mentions('registerIcon')) return undefined;
  const steps = [...sampleIcons].map(([icon, svg]) => ({
    ...register,
    args: [{ text: icon }, { text: svg }],
  }));
  const notes = [`Giving ${name}() a few sample icons. To use your own, register them in preview.ts.`];
  return { names: [...sampleIcons.keys()], look: { steps, notes } };
}

/** A warning, if an icon element for which no set was found gets its icons from another host. */
export function remoteIcons(library: Library, elements: SourcedElement[], byHand: HandSetUp): Diagnostic[] {
  const tag = elements.find(isIconElement)?.model.tag;
  const [host] = [...library.code.values()].flatMap((text) => namesIn(text, iconHost));
  if (!tag || !host || byHand.mentions('icon')) return [];
  return [
    {
      code: 'remote-icons',
      tag,
      message: `<${tag}> fetches its icons from ${host}, so they will be blank with no network.`,
      remedy: 'If the library can take icons from elsewhere, set that up in preview.ts.',
    },
  ];
}

/** `iconFiles` are those that the site publishes for the library. */
export function findIconSet(
  library: Library,
  elements: SourcedElement[],
  iconFiles: string[],
  byHand: HandSetUp,
): IconSet | undefined {
  if (iconFiles.length) return { names: namesOfFiles(iconFiles) };
  const icon = elements.find(isIconElement);
  if (!icon) return undefined;
  return (
    fromAllIconsModule(library) ??
    fromSetLoaders(icon, library) ??
    fromRegistryElement(elements, library, byHand) ??
    fromSamples(library, byHand)
  );
}

/** Tells the story generator which names exist, and lets the knob offer them all. */
export function describeIcons(element: SourcedElement, set: IconSet | undefined, hasIconFont: boolean): void {
  const arg = nameArgOf(element);
  if (!set || !arg) {
    if (hasIconFont) element.icon = { arg: arg?.name, names: ligatureNames };
    return;
  }
  const listed = arg.options?.map(String) ?? [];
  const both = set.names.filter((name) => listed.includes(name));
  element.icon = { arg: arg.name, names: everydayNames(both.length && !arg.open ? both : set.names) };
  // Other names stay possible, because a preview may register more.
  if (!arg.options && !arg.knob) Object.assign(arg, { kind: 'enum', options: set.names, open: 'string' });
}
