import { join } from 'node:path';
import ts from 'typescript';
import { repository, run } from './project.js';

const entries = {
  tagbook: 'browser/api/index.d.ts',
  'tagbook/config': 'node/index.d.ts',
  'tagbook/generated': 'browser/api/generated.d.ts',
};
const commands = [
  'init',
  'new',
  'generate',
  'dev',
  'build',
  'preview',
  'inspect',
  'check',
  'test',
  'export',
  'diff',
];

/** The exports, and every declaration of the package that their types lead to. */
function typesReport() {
  const folder = join(repository, 'lib', 'types');
  const files = Object.values(entries).map((path) => join(folder, path));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const reached = new Set<ts.Node>();
  const reach = (symbol) => {
    for (const declaration of (symbol &&
      (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations) ??
      []) {
      const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
      if (!statement?.getSourceFile().fileName.startsWith(folder) || reached.has(statement)) continue;
      reached.add(statement);
      const visit = (node) =>
        ts.isIdentifier(node) ? reach(checker.getSymbolAtLocation(node)) : ts.forEachChild(node, visit);
      visit(statement);
    }
  };
  const lists = Object.keys(entries).map((name, index) => {
    const exports = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(files[index])),
    );
    exports.forEach(reach);
    return `${name}: ${exports
      .map((symbol) => symbol.name)
      .sort()
      .join(', ')}`;
  });
  const printed = [...reached].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  );
  const tidied = printed.map((text) =>
    text.replace(/^(export )?(declare )?/, '').replace(/import\("[^"]+"\)\./g, ''),
  );
  return [lists.join('\n'), ...tidied.sort()];
}

async function commandsReport() {
  const lines = [];
  for (const command of commands) {
    const { stdout } = await run(
      process.execPath,
      [join(repository, 'bin', 'tagbook.js'), command, '--help'],
      repository,
    );
    lines.push(
      [/^Usage: (.*)/.exec(stdout)[1], ...stdout.match(/(?<=^ {2})--[\w-]+( <[^>]+>)?/gm)].join('\n  '),
    );
  }
  return lines.join('\n');
}

export async function apiReport() {
  return `${[...typesReport(), await commandsReport()].join('\n\n')}\n`;
}
