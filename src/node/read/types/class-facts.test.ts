import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeProject } from '../../../../test/support/project.js';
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

const element = (body) => `export class A extends LitElement {\n${body}\n}`;

/** The facts of the class `A` in each source. */
function readClasses(sources) {
  const files = Object.fromEntries(sources.map((source, index) => [`a${index}.ts`, `${head}\n${source}`]));
  const project = makeProject({ ...shared, ...files });
  const requests = Object.keys(files).map((path) => ({ file: project.path(path), className: 'A' }));
  return { project, facts: new TypeReader(project.path('cache')).classes(requests) };
}

/** Compares the facts that a case names. One that expects nothing must have no property. */
function assertProperties(cases) {
  const { facts } = readClasses(cases.map(([member]) => element(member)));
  for (const [index, [member, expected]] of cases.entries()) {
    const { properties } = facts[index];
    assert.equal(properties.length, expected ? 1 : 0, member);
    for (const key of Object.keys(expected ?? {}))
      assert.deepEqual(properties[0][key], expected[key], `${key} of ${member}`);
  }
}

const string = { kind: 'string' };
const number = { kind: 'number' };
const oneOf = (...options) => ({ kind: 'enum', options });
const size = oneOf('small', 'medium', 'large');
const corner = { ...oneOf(0, 5), optionLabels: ['START', 'END'] };
const object = (fields) => ({
  kind: 'object',
  fields: Object.entries(fields).map(([name, shape]) => ({ name, ...shape })),
});

test('a property has the shape of its type, and its default if that is a constant', () => {
  const item = object({ name: string, size: { ...size, optional: true } });
  assertProperties([
    ["a = 'text';", { name: 'a', owner: 'A', shape: string, default: 'text' }],
    ['a = -1;', { shape: number, default: -1 }],
    ['a = false;', { shape: { kind: 'boolean' }, default: false }],
    ['a = [];', { shape: { kind: 'array', items: { kind: 'unknown' } }, default: [] }],
    ['a?: boolean;', { shape: { kind: 'boolean', optional: true }, type: 'boolean' }],
    ["a: 'z' | 'a' | null = 'a';", { shape: { ...oneOf('z', 'a'), nullable: true } }],
    ["a: 'a' | (string & {}) = 'b';", { shape: { ...oneOf('a'), open: 'string' }, default: 'b' }],
    ['a: string[] = [];', { shape: { kind: 'array', items: string } }],
    ['a = new Date();', { shape: { kind: 'date' }, default: undefined }],
    ["a: Size = 'medium';", { shape: size, type: 'Size' }],
    ['a?: Renamed;', { shape: { ...size, optional: true } }],
    ['a: all.Size[] = [];', { shape: { kind: 'array', items: size } }],
    ["a: Exclude<Size, 'medium'> = 'large';", { shape: oneOf('small', 'large') }],
    ['a = Corner.END;', { default: 5, enumValues: { START: 0, END: 5 } }],
    ['a: Corner = Corner.START;', { shape: corner, default: 0 }],
    ['a: (typeof tones)[number] = start;', { shape: oneOf('calm', 'loud'), default: 'calm' }],
    ['a = start;', { shape: string, default: 'calm' }],
    ['a?: Item[];', { shape: { kind: 'array', items: item, optional: true } }],
    ["a?: Box<'x'>;", { shape: { ...object({ value: oneOf('x') }), optional: true } }],
    ['a = new Thing();', { shape: { kind: 'object' } }],
    ['a = { b: 1, start };', { shape: object({ b: number, start: string }), default: undefined }],
    ['a = (b: number) => b;', { shape: { kind: 'function' } }],
    ["a: Local = 'a';", { shape: oneOf('b', 'a') }],
    ['a = limit;', { shape: number, default: 3 }],
    ['a = this.other;', { shape: { kind: 'unknown' } }],
    ['a?: Everywhere;', { shape: { ...oneOf('x', 'y'), optional: true } }],
    ["'a-quoted' = 1;", { name: 'a-quoted', shape: number }],
    ['accessor a = 1;', { shape: number, default: 1 }],
    ['declare a: number;', { shape: number }],
    ['a; constructor() { super(); this.a = 1; }', { shape: number }],
    ['constructor(public a = 1) { super(); }', { shape: number }],
  ]);
});

test('modifiers, decorators and JSDoc say what a property is for', () => {
  assertProperties([
    ["readonly a = 'text';", { isReadonly: true, isGetter: undefined }],
    ['get a() { return 1; }', { isReadonly: true, isGetter: true, shape: number }],
    ['a!: string;', { isRequired: true }],
    ['/** @required */ a?: string;', { isRequired: true }],
    ['private a = 1;', { isPrivate: true, shape: { kind: 'unknown' } }],
    ['protected a;', { isPrivate: true }],
    ['/** @internal */ a = 1;', { isPrivate: true }],
    ['@state() a = 1;', { isInternal: true }],
    ["@query('a') a!: HTMLElement;", { isInternal: true }],
    ['/** Words.\n@deprecated Gone. */ a = 1;', { description: 'Words.', deprecated: 'Gone.' }],
    ['static a: Local;'],
    ['_a: Local;'],
    ['#a = limit;'],
    ['a() {}'],
  ]);
});

test("only a type that the DOM's library would turn into a knob asks for that library", () => {
  const cases = {
    'a?: ScrollBehavior;': true,
    "a?: HTMLImageElement['loading'];": true,
    'a?: HTMLElement;': false,
    'a?: (event: Event, behavior: ScrollBehavior) => void;': false,
    '@state() a?: ScrollBehavior;': false,
    'a?: Missing;': false,
  };
  const members = Object.keys(cases);
  // With the library loaded, the property that every case is given beside its own is known to be an object.
  const { facts } = readClasses(members.map((member) => element(`${member} probe?: Node;`)));
  const hasDom = facts.map(({ properties }) => properties[1].shape.kind === 'object');
  assert.deepEqual(hasDom, Object.values(cases));
});

test('a class has its inherited and merged properties, its examples, its export and the types in its scope', () => {
  const { project, facts } = readClasses([
    `/** @example <x-a></x-a> */ ${element('')}`,
    'export default class A extends HTMLElement {}',
    'class A {}',
    'class A extends LitElement {} export { A as B };',
    'export class A<T> extends LitElement {}',
    'export class A extends Base { own = 1; } export interface A { merged: number }',
  ]);
  const [named, byDefault, unexported, renamed, generic, derived] = facts;
  assert.deepEqual(named.examples, ['<x-a></x-a>']);
  assert.deepEqual(named.import, { file: project.path('a0.ts'), name: 'A' });
  assert.equal(byDefault.import.name, 'default');
  assert.equal(unexported.import, undefined);
  assert.equal(renamed.import.name, 'B');
  assert.equal(generic.isGeneric, true);
  assert.deepEqual(
    derived.properties.map(({ owner, name }) => `${owner}.${name}`),
    ['A.own', 'A.merged', 'Base.inherited'],
  );
  assert.deepEqual(Object.keys(named.scope).sort(), ['Base', 'Corner', 'Detail', 'Item', 'Renamed', 'Size']);
  assert.deepEqual(named.scope.Renamed, { file: project.path('types.ts'), name: 'Size' });
});
