import { UserError, type Diagnostic } from '../base/diagnostics.js';
import { compareText, isInstalled } from '../base/paths.js';
import { moduleFileOf, registryFileOf } from '../generate/registry-generator.js';
import type { Contents } from '../read/contents.js';
import type { SourcedElement } from '../read/manifest/load-elements.js';
import type { Component } from '../read/stories/component.js';
import type { Fault } from './link.js';

export interface Verdict {
  /** The ids of the components that cannot be shown. */
  broken: Set<string>;
  /** Each fault once, and then one warning for each broken component. */
  warnings: Diagnostic[];
}

/** These would break every file of their kind, and have one remedy for all. */
const fatalCodes = ['missing-compiler', 'invalid-define', 'config-failed', 'internal'];
/** Line numbers are padded to this width, so that they sort as text. */
const lineDigits = 6;

/** By file and line, without repeats. */
function inOrder(faults: Fault[]): Diagnostic[] {
  const keyOf = ({ file, line = 0, message }: Diagnostic): string =>
    `${file} ${String(line).padStart(lineDigits)} ${message}`;
  const byKey = new Map(faults.map(({ diagnostic }) => [keyOf(diagnostic), diagnostic]));
  return [...byKey].sort(([a], [b]) => compareText(a, b)).map(([, diagnostic]) => diagnostic);
}

function isReachedBy({ reachedBy }: Fault, file: string | undefined): boolean {
  return file !== undefined && reachedBy.has(file);
}

function isFatal(fault: Fault, { project, components }: Contents): boolean {
  const { code, file } = fault.diagnostic;
  if (fatalCodes.includes(code)) return true;
  if (file && components.some(({ storyFile }) => storyFile?.file === file)) return true;
  return isReachedBy(fault, registryFileOf(project)) || isReachedBy(fault, project.preview);
}

function isInPackage({ diagnostic }: Fault): boolean {
  return diagnostic.file !== undefined && isInstalled(diagnostic.file);
}

/** The canvas tries each of a package's candidates for an element's code, so one that can be bundled is enough. */
export function faultsOfElement({ definitions, isThirdParty }: SourcedElement, faults: Fault[]): Fault[] {
  const faultsOf = (file: string | undefined): Fault[] => faults.filter((fault) => isReachedBy(fault, file));
  const hasSoundOne = isThirdParty && definitions.some((file) => !faultsOf(file).length);
  return hasSoundOne ? [] : faultsOf(definitions[0]);
}

function brokenElement(component: Component, faults: Fault[]): Diagnostic {
  const [cause] = inOrder(faults);
  const tag = component.tag ?? component.id;
  const isAdapted = component.stories.some(({ adapter }) => adapter);
  const what = isAdapted ? `A story file of "${component.name}"` : `<${tag}>`;
  const message = `${what} cannot be bundled, and its page will say so: ${cause?.message}`;
  return { code: 'broken-element', tag, message };
}

/**
 * A fault breaks the components that import it. It fails the build if it is in a story file or the preview reaches it,
 * or if it leaves no component at all.
 */
export function judgeFaults(contents: Contents, faults: Fault[]): Verdict {
  const { project, components } = contents;
  const reaching = (files: (string | undefined)[]): Fault[] =>
    faults.filter((fault) => files.some((file) => isReachedBy(fault, file)));
  const faultsOf = ({ id, element, stories }: Component): Fault[] => {
    const adapters = stories.flatMap(({ adapter }) => adapter?.module ?? []);
    // Adapted stories import their elements themselves.
    if (adapters.length) return reaching([moduleFileOf(project, id), ...adapters]);
    return [...reaching([moduleFileOf(project, id)]), ...(element ? faultsOfElement(element, faults) : [])];
  };
  const broken = components.filter((component) => faultsOf(component).length > 0);
  const fatal = faults.filter((fault) => isFatal(fault, contents));
  const harmful = new Set([...fatal, ...broken.flatMap(faultsOf)]);
  // A package's fault that breaks nothing is not reported: it may be an optional import that is loaded on demand.
  const reported = inOrder(faults.filter((fault) => harmful.has(fault) || !isInPackage(fault)));

  const areAllBroken = broken.length > 0 && broken.length === components.length;
  if (fatal.length > 0 || areAllBroken) throw new UserError(...reported);
  return {
    broken: new Set(broken.map(({ id }) => id)),
    warnings: [...reported, ...broken.map((component) => brokenElement(component, faultsOf(component)))],
  };
}
