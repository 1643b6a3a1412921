import { UserError, type Diagnostic } from '../base/diagnostics.js';
import { compareText, isInstalled } from '../base/paths.js';
import { moduleFileOf, registryFileOf } from '../generate/registry-generator.js';
import type { Contents } from '../read/contents.js';
import type { Component } from '../read/stories/component.js';
import type { Fault } from './link.js';

export interface Verdict {
  /** The ids of the components that cannot be shown. */
  broken: Set<string>;
  /** Each fault once, and then the elements that they cost. */
  warnings: Diagnostic[];
}

/** These would cost every file of their kind, and one command mends them. */
const fatalCodes = ['missing-compiler', 'invalid-define', 'config-failed', 'internal'];

function inOrder(faults: Fault[]): Diagnostic[] {
  const keyOf = ({ file, line = 0, message }: Diagnostic): string =>
    `${file} ${String(line).padStart(6)} ${message}`;
  const byKey = new Map(faults.map(({ diagnostic }) => [keyOf(diagnostic), diagnostic]));
  return [...byKey].sort(([a], [b]) => compareText(a, b)).map(([, diagnostic]) => diagnostic);
}

/**
 * A fault costs the components that import it. It fails the build if it is in a story file or the preview reaches it,
 * or if it leaves no component at all.
 */
export function judgeFaults({ project, components }: Contents, faults: Fault[]): Verdict {
  const breaks = ({ reachedBy }: Fault, { id, element }: Component): boolean =>
    reachedBy.has(moduleFileOf(project, id)) || reachedBy.has(element?.definitions[0] ?? '');
  const broken = components.filter((component) => faults.some((fault) => breaks(fault, component)));
  const storyFiles = new Set(components.map(({ storyFile }) => storyFile?.file));
  const isFatal = ({ diagnostic, reachedBy }: Fault): boolean =>
    fatalCodes.includes(diagnostic.code) ||
    (!!diagnostic.file && storyFiles.has(diagnostic.file)) ||
    reachedBy.has(registryFileOf(project)) ||
    reachedBy.has(project.preview ?? '');
  // A package may load, on demand, what is there only for some of its users.
  const reported = faults.filter(
    (fault) =>
      isFatal(fault) ||
      !isInstalled(fault.diagnostic.file ?? '') ||
      broken.some((each) => breaks(fault, each)),
  );
  if (faults.some(isFatal) || (broken.length > 0 && broken.length === components.length))
    throw new UserError(...inOrder(reported));

  const costs = broken.map((component): Diagnostic => {
    const [cause] = inOrder(faults.filter((fault) => breaks(fault, component)));
    const tag = component.tag ?? component.id;
    const message = `<${tag}> cannot be bundled, and its page will say so: ${cause?.message}`;
    return { code: 'broken-element', tag, message };
  });
  return { broken: new Set(broken.map(({ id }) => id)), warnings: [...inOrder(reported), ...costs] };
}
