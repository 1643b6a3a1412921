import { distance } from 'fastest-levenshtein';

export interface Place {
  file?: string;
  /** From 1. */
  line?: number;
  column?: number;
}

export interface Diagnostic extends Place {
  /** Stable, so that scripts can match on it and warnings can be grouped. */
  code: string;
  /** The cause. */
  message: string;
  remedy?: string;
  tag?: string;
}

/** A fault in what the user gave us. It is printed without a stack trace. */
export class UserError extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** Takes the errors of a part that the rest of the catalog can do without. If it returns, that part is left out. */
export type OnErrors = (errors: Diagnostic[]) => void;

export const throwErrors: OnErrors = (errors) => {
  if (errors.length) throw new UserError(...errors);
};

/** Gives what `step` returns, or nothing if it finds a fault of the user's. */
export function reportingTo<T>(onErrors: OnErrors, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    onErrors(error.diagnostics);
    return undefined;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof UserError) return error.diagnostics;
  const { syscall, path } = Object(error) as NodeJS.ErrnoException;
  if (syscall) {
    const remedy = 'Check the permissions there and the free space on the disk.';
    return [{ code: 'file-system', message: messageOf(error), file: path, remedy }];
  }
  const remedy = 'This is a fault in Tagbook. Run again with TAGBOOK_DEBUG=1 for a stack trace to report.';
  const message = process.env.TAGBOOK_DEBUG && error instanceof Error ? error.stack : undefined;
  return [{ code: 'internal', message: message ?? messageOf(error), remedy }];
}

export function placeAt(file: string, text: string, offset: number): Place {
  const before = text.slice(0, offset);
  return { file, line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
}

/** The candidate that the word is a likely misspelling of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const ranked = [...candidates].map((candidate) => ({ candidate, steps: distance(word, candidate) }));
  const [best] = ranked.sort((a, b) => a.steps - b.steps);
  const maxSteps = Math.max(2, word.length / 3);
  return best && best.steps <= maxSteps ? best.candidate : undefined;
}

export function didYouMean(word: string, candidates: Iterable<string>): string {
  const match = nearest(word, candidates);
  return match ? `Did you mean "${match}"? ` : '';
}
