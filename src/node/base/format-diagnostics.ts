import type { Diagnostic, Place } from './diagnostics.js';
import { isFile, relativePath } from './paths.js';
import { readText } from './read-text.js';

const frameWidth = 120;
/** How much of a long line is shown after the column. */
const widthAfterColumn = 20;
const maxNamesListed = 5;
/** Any but the line break. */
const controlCharacters = /[^\P{Cc}\n]/gu;

function codeFrame({ file, line, column = 1 }: Place): string[] {
  if (!file || !line || !isFile(file)) return [];
  const lines = readText(file).split('\n');
  // Minified files have one very long line.
  const from = Math.max(0, column + widthAfterColumn - frameWidth);
  const marker = `> ${line}`;
  const row = (label: string, text = ''): string => `${label.padStart(marker.length)} | ${text}`.trimEnd();
  const textOf = (number: number): string | undefined =>
    lines[number - 1]?.slice(from, from + frameWidth).replaceAll('\t', ' ');
  return [
    ...(line > 1 ? [row(String(line - 1), textOf(line - 1))] : []),
    row(marker, textOf(line)),
    row('', `${' '.repeat(Math.max(0, column - 1 - from))}^`),
  ];
}

/** `file:line:column: `, as far as they are known. */
function placePrefix({ file, line, column }: Place, cwd: string): string {
  if (!file) return '';
  const path = relativePath(cwd, file) || '.';
  if (!line) return `${path}: `;
  return column ? `${path}:${line}:${column}: ` : `${path}:${line}: `;
}

export function formatDiagnostic(diagnostic: Diagnostic, severity: string, cwd = process.cwd()): string {
  const { code, message, remedy } = diagnostic;
  const heading = `${severity} [${code}] ${placePrefix(diagnostic, cwd)}${message}`;
  const details = [...codeFrame(diagnostic), ...(remedy?.split('\n') ?? [])];
  // A manifest's text must not be able to send escape sequences to the terminal.
  return [heading, ...details].join('\n  ').replace(controlCharacters, '');
}

/** Each of these is about an element that is missing from the catalog, so their list is never cut short. */
const namedInFull = new Set(['no-tag', 'broken-element']);

/** Each of these has a cause of its own, so only those with the same remedy or message are alike. */
const groupedBy = new Map<string, 'message' | 'remedy'>([
  ['unresolved-import', 'message'],
  ['compile-error', 'message'],
  ['plugin-failed', 'message'],
  ['unbuilt-workspace', 'remedy'],
]);

function subjectOf({ tag, file }: Diagnostic): string | undefined {
  if (tag !== undefined) return tag;
  return file ? relativePath('.', file) : undefined;
}

function summaryOfOthers(code: string, others: Diagnostic[]): string {
  const start = `And ${others.length} more like it`;
  const names = [...new Set(others.map(subjectOf))].filter((name) => name !== undefined);
  if (!names.length) return `${start}.`;
  const isCut = names.length > maxNamesListed && !namedInFull.has(code);
  const shown = isCut ? [...names.slice(0, maxNamesListed), '…'] : names;
  return `${start}: ${shown.join(', ')}`;
}

/** One message for each kind: the first in full, and who else it applies to. */
export function formatWarnings(warnings: readonly Diagnostic[], severity = 'warning'): string[] {
  const byKind = new Map<string, { first: Diagnostic; others: Diagnostic[] }>();
  for (const warning of warnings) {
    const field = groupedBy.get(warning.code);
    const kind = field ? `${warning.code} ${warning[field]}` : warning.code;
    const group = byKind.get(kind);
    if (group) group.others.push(warning);
    else byKind.set(kind, { first: warning, others: [] });
  }
  return [...byKind.values()].map(({ first, others }) => {
    const text = formatDiagnostic(first, severity);
    return others.length ? `${text}\n  ${summaryOfOthers(first.code, others)}` : text;
  });
}
