import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { makeProject } from '../../../../test/support/project.js';
import { Cache } from '../../base/cache.js';
import { classFacts } from './class-facts.js';
import { ModuleGraph } from './module-graph.js';
import { plainClass } from './plain-class.js';
import { createProgram, sourceOf } from './program.js';
import { TypeReader } from './type-reader.js';

const shared = {
  'types.ts': `export type Size = 'small' | 'medium' | 'large';
    export enum Corner { START, END = 5 }
    export const tones = ['calm', 'loud'] as const;
    export const start = 'calm';
    export interface Item { name: string; size?: Size }
    export interface Box<T> { value: T }
    export default class Thing { a = 1 }`,
  'all.ts': "export * from './types.js';",
  'globals.ts': "export {}; declare global { type Everywhere = 'x' | 'y'; }",
  'base.ts': 'export class Base extends HTMLElement { inherited = 1; }',
};
const head = `import { LitElement } from 'lit';
  import Thing, { Corner, start, tones, type Box, type Item, type Size as Renamed } from './types.js';
  import * as all from './all.js';
  import type { Size } from './all.js';
  import { Base } from './base.js';
  import './globals.js';
  export interface Detail { id: number }
  export type Generic<T> = T[];
  type Local = 'b' | 'a';
  const limit = 3;`;

// `N` is the name.
const plainMembers = [
  ...[
    "N = 'text';",
    "readonly N = 'text';",
    'N = -1;',
    'N = false;',
    'N = [];',
    'N?: boolean;',
    'N!: string;',
  ],
  ...["N: 'z' | 'a' | null = 'a';", "N: 'a' | (string & {}) = 'b';", 'N: string[] = [];', 'N = new Date();'],
  ...["N: Size = 'medium';", 'N?: Renamed;', 'N: all.Size[] = [];', "N: Exclude<Size, 'medium'> = 'large';"],
  ...['N = Corner.END;', 'N: Corner = Corner.START;', 'N: (typeof tones)[number] = start;', 'N = start;'],
  ...['N?: Item[];', 'N?: Box<Size>;', 'N = new Thing();', 'N = { a: 1, start };', 'N = (a: number) => a;'],
  ...['private N = this.other;', 'protected N;', 'static N: Local;', '_N: Local;', '#N = limit;', 'N() {}'],
  ...['@state() N = 1;', "@query('a') N!: HTMLElement;", 'accessor N = 1;', 'declare N: number;'],
  ...[
    '/** Words.\n@deprecated Gone.\n@knob slider */ N = 1;',
    '/** @internal */ N = 1;',
    '/** @required */ N?: string;',
  ],
];
const otherMembers = [
  ...["N: Local = 'a';", 'N = limit;', 'N = this.other;', "'N-quoted' = 1;", 'get N() { return 1; }'],
  ...[
    'N?: Everywhere;',
    'N; constructor() { super(); this.N = 1; }',
    'constructor(public N = 1) { super(); }',
  ],
];
const plainClasses = [
  '/** @example <x-a></x-a> */ export class A extends LitElement { BODY }',
  'export default class A extends HTMLElement { BODY }',
  'class A { BODY }',
];
const otherClasses = [
  'export class A extends Base { BODY }',
  'export class A<T> extends LitElement { BODY }',
  'export class A extends LitElement { BODY } export interface A { merged: number }',
  'class A extends LitElement { BODY } export { A as B };',
];

function sourceFor(frame, members) {
  return `${head}\n${frame.replace('BODY', members.map((each, index) => each.replace(/N(?!D)/g, `m${index}`)).join('\n'))}`;
}

test('a class that is read field by field has the facts that the whole program gives it', () => {
  const mixed = fc.sample(
    fc.tuple(
      fc.constantFrom(...plainClasses, ...otherClasses),
      fc.array(fc.constantFrom(...plainMembers, ...otherMembers), { maxLength: 4 }),
    ),
    { seed: 4, numRuns: 60 },
  );
  const cases = [
    ...plainClasses.map((frame) => [frame, plainMembers]),
    ...otherMembers.map((member) => [plainClasses[0], [member]]),
    ...mixed,
  ];
  const project = makeProject({
    ...shared,
    ...Object.fromEntries(cases.map((each, index) => [`a${index}.ts`, sourceFor(...each)])),
  });
  const files = cases.map((_, index) => project.path(`a${index}.ts`));
  const graph = new ModuleGraph(new Cache(project.path('cache'), 'imports'));
  for (const file of files.slice(0, plainClasses.length))
    assert.ok(plainClass(sourceOf(file, graph), 'A', graph), file);

  const read = new TypeReader(project.path('cache')).classes(files.map((file) => ({ file, className: 'A' })));
  const program = createProgram(files, graph, false);
  for (const [index, file] of files.entries()) {
    const whole = classFacts(program.getTypeChecker(), program.getSourceFile(file), 'A');
    assert.deepEqual(read[index], JSON.parse(JSON.stringify(whole)), sourceFor(...cases[index]));
  }
});
