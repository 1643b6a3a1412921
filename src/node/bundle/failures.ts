import type { Diagnostic } from '../base/diagnostics.js';
import { hashOf, relativePath } from '../base/paths.js';

/**
 * What cannot be found or compiled is linked as a stand-in that throws. So one run finds every fault, and a fault breaks
 * only the components that import it.
 */
export class Failures {
  /** Modules that cannot be compiled, by id. The next run of the host has stand-ins for them. */
  readonly modules = new Map<string, Diagnostic>();
  /** By the stand-in's id. */
  readonly standIns = new Map<string, { cause: string; diagnostic: Diagnostic }>();
  /** A fault that is no one module's. It is kept here because a host may reword what a hook throws. */
  fatal: unknown;

  constructor(private readonly root: string) {}

  /** `cause` is the module, or the importer and its specifier. Gives the stand-in's id. */
  standInFor(cause: string, diagnostic: Diagnostic): string {
    const id = `\0broken-${hashOf(this.withoutRoot(cause))}.cjs`;
    this.standIns.set(id, { cause, diagnostic });
    return id;
  }

  /** What the stand-in throws, which a visitor may see. */
  textOf(diagnostic: Diagnostic): string {
    const { message, remedy = '' } = diagnostic;
    return this.withoutRoot(`${this.placePrefix(diagnostic)}${message}\n${remedy}`).trim();
  }

  private placePrefix({ file, line }: Diagnostic): string {
    if (!file) return '';
    const path = relativePath(this.root, file).replace(/.*node_modules\//, '');
    if (!path) return '';
    return line ? `${path}:${line}: ` : `${path}: `;
  }

  private withoutRoot(text: string): string {
    return text.replaceAll(this.root, '.');
  }
}
