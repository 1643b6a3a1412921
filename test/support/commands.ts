import assert from 'node:assert/strict';
import { join } from 'node:path';
import { mock } from 'node:test';
import { diagnosticsOf } from '../../src/node/base/diagnostics.js';
import { formatDiagnostic } from '../../src/node/base/format-diagnostics.js';
import { repository, run } from './project.js';

/** Runs a command's function in this process, which saves loading the compiler each time. One at a time. */
export async function attempt(project, command, ...args) {
  const result = { stdout: '', stderr: '', errors: [] };
  const before = process.cwd();
  const mocks = [
    mock.method(console, 'log', (text) => (result.stdout += `${text}\n`)),
    mock.method(process.stderr, 'write', (text) => (result.stderr += text)),
  ];
  process.chdir(project.root);
  try {
    await command(...(args.length ? args : [{}]));
  } catch (error) {
    result.errors = diagnosticsOf(error).map((each) => formatDiagnostic(each, 'error'));
  } finally {
    process.chdir(before);
    for (const each of mocks) each.mock.restore();
  }
  return result;
}

export async function succeeds(project, command, ...args) {
  const result = await attempt(project, command, ...args);
  assert.deepEqual(result.errors, []);
  return result;
}

/** The errors as they would be printed. */
export async function fails(project, command, ...args) {
  const { errors } = await attempt(project, command, ...args);
  assert.ok(errors.length, 'The command did not fail.');
  return errors.join('\n');
}

export function storyFile(stem, meta, stories = 'export const $Default = Story();') {
  return `import { Meta } from 'tagbook';
import { Story } from './${stem}.stories.g.js';
export const meta = Meta(${meta});
${stories}
`;
}

/** What `tsc` says of a project: nothing, when it compiles. */
export async function typeErrors(project) {
  const tsc = join(repository, 'node_modules', 'typescript', 'bin', 'tsc');
  const { stdout, stderr } = await run(process.execPath, [tsc, '--noEmit'], project.root);
  return stdout + stderr;
}

export const strictestTsconfig = {
  compilerOptions: {
    target: 'ES2022',
    module: 'NodeNext',
    types: [],
    skipDefaultLibCheck: true,
    strict: true,
    declaration: true,
    isolatedDeclarations: true,
    isolatedModules: true,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
    exactOptionalPropertyTypes: true,
    noImplicitOverride: true,
    noImplicitReturns: true,
    noPropertyAccessFromIndexSignature: true,
    noUncheckedIndexedAccess: true,
    noUncheckedSideEffectImports: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
  },
};

/** A manifest with a module and a class for each entry. */
export function manifestOf(...elements) {
  return {
    schemaVersion: '1.0.0',
    modules: elements.map(({ path = 'index.js', ...declaration }, index) => ({
      kind: 'javascript-module',
      path,
      declarations: [{ kind: 'class', name: `Element${index}`, customElement: true, ...declaration }],
    })),
  };
}
