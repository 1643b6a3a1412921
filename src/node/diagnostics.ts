import { distance } from 'fastest-levenshtein';
import { isFile, relativePath } from './files/paths.js';
import { readText } from './files/read-text.js';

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

export function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

/** Where a file says `needle`, for errors without a place of their own: as a string, a key, a word, or at all. */
export function placeOf(file: string, needle: string): Place {
  const text = isFile(file) ? readText(file) : '';
  const exact = escapeRegExp(needle);
  const word = `(?<![\\w$-])${exact}(?![\\w$-])`;
  const offset = [`(?<=['"])${exact}(?=['"])`, `${word}\\s*:`, word, exact]
    .map((pattern) => text.search(new RegExp(pattern)))
    .find((each) => each >= 0);
  return offset === undefined ? { file } : placeAt(file, text, offset);
}

export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const ranked = [...candidates].map((candidate) => ({ candidate, steps: distance(word, candidate) }));
  const [best] = ranked.sort((a, b) => a.steps - b.steps);
  return best && best.steps <= Math.max(2, word.length / 3) ? best.candidate : undefined;
}

export function didYouMean(word: string, candidates: Iterable<string>): string {
  const match = nearest(word, candidates);
  return match ? `Did you mean "${match}"? ` : '';
}

const frameWidth = 120;

function codeFrame({ file, line, column = 1 }: Place): string[] {
  if (!file || !line || !isFile(file)) return [];
  const lines = readText(file).split('\n');
  // Minified files have one very long line.
  const from = Math.max(0, column - frameWidth + 20);
  const row = (label: string, text = ''): string =>
    `${label.padStart(String(line).length + 2)} | ${text}`.trimEnd();
  const textOf = (number: number): string | undefined =>
    lines[number - 1]?.slice(from, from + frameWidth).replaceAll('\t', ' ');
  return [
    ...(line > 1 ? [row(String(line - 1), textOf(line - 1))] : []),
    row(`> ${line}`, textOf(line)),
    row('', `${' '.repeat(Math.max(0, column - 1 - from))}^`),
  ];
}

export function formatDiagnostic(diagnostic: Diagnostic, severity: string, cwd = process.cwd()): string {
  const { code, file, line, column, message, remedy } = diagnostic;
  const place =
    file && `${[relativePath(cwd, file) || '.', line, line && column].filter(Boolean).join(':')}: `;
  const details = [...codeFrame(diagnostic), ...(remedy?.split('\n') ?? [])];
  const text = [`${severity} [${code}] ${place ?? ''}${message}`, ...details].join('\n  ');
  // A manifest's text must not steer the terminal.
  return text.replace(/[^\P{Cc}\n]/gu, '');
}

/** Each of these is missing from the catalog, and nothing else would name it. */
const namedInFull = new Set(['no-tag', 'broken-element']);
/** Each of these has a cause of its own, so only those with the same remedy or message are alike. */
const groupedBy = new Map<string, 'message' | 'remedy'>([
  ['unresolved-import', 'message'],
  ['compile-error', 'message'],
  ['plugin-failed', 'message'],
  ['unbuilt-workspace', 'remedy'],
]);

/** One message for each kind: the first in full, and who else it applies to. */
export function formatWarnings(warnings: readonly Diagnostic[], severity = 'warning'): string[] {
  const byKind = new Map<string, Diagnostic[]>();
  for (const warning of warnings) {
    const kind = `${warning.code} ${warning[groupedBy.get(warning.code) ?? 'code']}`;
    byKind.set(kind, [...(byKind.get(kind) ?? []), warning]);
  }
  return [...byKind.values()].map(([first, ...rest]) => {
    const { code } = first as Diagnostic;
    const names = [...new Set(rest.flatMap(({ tag, file }) => tag ?? (file ? relativePath('.', file) : [])))];
    const shown = namedInFull.has(code) ? names : names.slice(0, 5);
    const listed = names.length ? `: ${shown.join(', ')}${names.length > shown.length ? ', …' : ''}` : '.';
    const more = rest.length ? `\n  And ${rest.length} more like it${listed}` : '';
    return formatDiagnostic(first as Diagnostic, severity) + more;
  });
}
