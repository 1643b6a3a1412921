import type { Diagnostic } from '../../base/diagnostics.js';
import { formatWarnings } from '../../base/format-diagnostics.js';
import { isLoopbackHost, type Access } from '../../host/addresses.js';
import type { Contents } from '../../read/contents.js';
import type { Omission } from '../../read/storybook/omissions.js';

/** Results go to stdout, and everything else here. */
export function note(text: string): void {
  // A count of progress may be on the line.
  process.stderr.write(`${process.stderr.isTTY ? '\x1b[K' : ''}${text}\n`);
}

export function warn(warnings: readonly Diagnostic[]): void {
  for (const text of formatWarnings(warnings)) note(text);
}

export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}

export function noteStylesheets({ stylesheets, look, storybook }: Contents): void {
  // They are for Tagbook's own stories, and the advice would mislead where most are Storybook's.
  if (storybook?.index.length) return;
  for (const { specifier, variables } of stylesheets) {
    const reason = variables
      ? `it defines ${count(variables, 'CSS variable')} that the elements need`
      : "Storybook's preview imports it";
    note(`Using ${specifier}: ${reason}. To choose another, import it in preview.ts.`);
  }
  for (const text of look.notes) note(text);
  if (look.themes.length > 1) note(`Found themes: ${look.themes.map(({ name }) => name).join(', ')}.`);
}

export function noteAccess({ host }: Access): void {
  if (host && !isLoopbackHost(host))
    note(`Listening on ${host}: anyone who can reach this machine can read the catalog.`);
}

/** A longer cell does not widen its column. */
const widestColumn = 48;

/** Columns padded to their widest cell. */
export function table(rows: string[][], indent = ''): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\p{Cc}+/gu, ' ')));
  const [firstRow = []] = cells;
  const widths = firstRow.map((_, column) => {
    const lengths = cells.map((row) => row[column]?.length ?? 0);
    return Math.min(widestColumn, Math.max(...lengths));
  });
  const lines = cells.map((row) => {
    const padded = row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
    return indent + padded.join('  ').trimEnd();
  });
  return lines.join('\n');
}

const omissionTitles: Record<Omission['kind'], string> = {
  addon: 'Addons',
  'config key': 'Keys of main',
  parameter: 'Parameters',
  import: 'Imports that do nothing',
  'MDX component': 'MDX components',
  file: 'Files',
};

/** One line for each kind of thing, the commonest first, with how often each is used. */
export function noteOmissions({ storybook }: Contents): void {
  const lines = Object.entries(omissionTitles).flatMap(([kind, title]) => {
    const uses = new Map<string, number>();
    for (const { name } of storybook?.omissions.filter((each) => each.kind === kind) ?? [])
      uses.set(name, (uses.get(name) ?? 0) + 1);
    const names = [...uses]
      .sort(([, a], [, b]) => b - a)
      .map(([name, times]) => (times > 1 ? `${name} (${times})` : name));
    return names.length ? `  ${title}: ${names.join(', ').replace(/\p{Cc}/gu, '')}` : [];
  });
  if (lines.length) note(['Not carried over from Storybook:', ...lines].join('\n'));
}
