import type { Diagnostic, Place } from './diagnostics.js';
import { isFile, relativePath } from './paths.js';
import { readText } from './read-text.js';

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
