import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeProject } from '../../../test/support/project.js';
import { ts } from '../read/types/typescript.js';
import { Compiler } from './compile.js';

const resultOf = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

// Each module exports what it has observed. An import that is not dropped would fail.
const modules = {
  fields: `class Base { set label(value) { log.push('set ' + value); } }
    const log = [];
    class Box extends Base { label = 'a'; bare?: string; declare told: string; #own = 1; static all = [Box.name];
      constructor(public given: number) { super(); log.push(this.#own); } }
    export default [Object.keys(new Box(2)), log, Box.all];`,
  decorators: `const log = [];
    const member = (name) => (target, key, descriptor) => { log.push([name, key, typeof descriptor?.value]); };
    const doubled = (target, key, descriptor) => ({ ...descriptor, value: () => descriptor.value() * 2 });
    const named = (tag) => (Class) => { log.push([tag, Class.name]); };
    /** A comment. */ @named('outer') @named('inner')
    class Box { static self = () => Box; @member('a') @member('b') size = 1; @member('c') static all() {} @doubled two() { return 2; } }
    export default [log, new Box().two(), Box.self() === Box];`,
  parameters: `const log = [];
    class Box { open(@((_, key, index) => { log.push([key, index]); }) how) {} }
    export default log;`,
  accessor: `class Box { accessor size = 1; } export default [Object.keys(new Box()), new Box().size];`,
  enums: `enum Size { Small, Large = 'large' } const enum Gap { Wide = 8 }
    namespace Counter { export let count = 1; count++; }
    export default [Size, Gap.Wide, Counter.count];`,
  imports: `import { Shape } from 'types-only'; import {} from 'nothing'; import type Other from 'other';
    const shape: Shape = 1; export default shape;`,
  unusedImport: `import { Shape } from 'types-only'; const shape: Shape = 1; export default shape;`,
};

const configs = [
  { target: 'ES2022', experimentalDecorators: true, useDefineForClassFields: false },
  { target: 'ES2022', experimentalDecorators: true },
  { target: 'ES2021', experimentalDecorators: true },
];

for (const compilerOptions of configs)
  test(`a module does what TypeScript's own output does, with ${JSON.stringify(compilerOptions)}`, async () => {
    const file = makeProject({ 'tsconfig.json': { compilerOptions } }).path('box.ts');
    for (const [name, source] of Object.entries(modules)) {
      const { code } = await new Compiler(false).compile(source, file, {});
      const { outputText } = ts.transpileModule(source, {
        compilerOptions: { ...compilerOptions, module: 'ESNext' },
      });
      assert.deepEqual(await resultOf(code), await resultOf(outputText), name);
    }
  });

test('standard decorators get their context, and constants their values', async () => {
  const file = makeProject({ 'tsconfig.json': { compilerOptions: { target: 'ES2022' } } }).path('box.ts');
  const source = `const kinds = []; const note = (_, { kind }) => { kinds.push(kind); };
    /** A comment. */ @note class Box { /** Another. */ @note size = 1; }
    export default [kinds, __SIZE__];`;
  const { code } = await new Compiler(false).compile(source, file, { __SIZE__: '3' });
  assert.deepEqual(await resultOf(code), [['field', 'class'], 3]);
});

test('with importsNotUsedAsValues, an import of types runs its module and asks for no name', async () => {
  const compilerOptions = { importsNotUsedAsValues: 'preserve' };
  const file = makeProject({ 'tsconfig.json': { compilerOptions } }).path('box.ts');
  const source = `import { Shape } from 'data:text/javascript,globalThis.hasRun=true';
    const shape: Shape = globalThis.hasRun; export default shape;`;
  assert.equal(await resultOf((await new Compiler(false).compile(source, file, {})).code), true);
});
