import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { generate } from '../../../../test/support/manifests.js';
import { makeProject } from '../../../../test/support/project.js';
import { isValidTag } from '../../../model/ids.js';
import { UserError } from '../../base/diagnostics.js';

/** Mostly what the schema asks for, so that the reader gets far, and now and then anything. */
const mostly = (arbitrary) =>
  fc.oneof({ arbitrary, weight: 9 }, { arbitrary: fc.jsonValue({ maxDepth: 2 }), weight: 1 });
const oneOf = (...values) => mostly(fc.constantFrom(...values));
const list = (item) => mostly(fc.array(mostly(item), { maxLength: 3, minLength: 1 }));
const some = (shape, requiredKeys = []) => fc.record(shape, { requiredKeys });

const name = oneOf(
  'A',
  'B',
  'size',
  'max-items',
  '',
  '__proto__',
  'constructor',
  'toString',
  '--a',
  'a"b`${c}',
);
const tag = oneOf('x-a', 'x-b', '`x-c`', 'A', 'x-\0', 'x-(');
const path = oneOf('a.js', '/src/a.ts', '..', '.', 'a.js/b', '\0', 'C:\\a.js', '', 'x'.repeat(5000));
const type = mostly(some({ text: oneOf('string', "'a'|1", 'A<', '{a:1}[]', 'Date'), values: list(name) }));
const reference = some({ name, module: path, package: oneOf('fixture', 'lit', '@', '../..', 'global:') });
const member = some(
  {
    kind: oneOf('field', 'method'),
    name,
    type,
    attribute: name,
    fieldName: name,
    inheritedFrom: reference,
    default: oneOf('1', "'a'", '{ __proto__: 1 }', '(', 'A.b'),
    static: mostly(fc.boolean()),
    description: tag,
    parameters: list(some({ name, type })),
  },
  ['name'],
);
const lists = Object.fromEntries(
  ['members', 'attributes', 'slots', 'events', 'cssProperties', 'examples', 'properties'].map((key) => [
    key,
    list(member),
  ]),
);
const declaration = some(
  {
    kind: oneOf('class', 'mixin'),
    name,
    tagName: tag,
    superclass: reference,
    mixins: list(reference),
    ...lists,
  },
  ['tagName'],
);
const exported = some({ kind: oneOf('js', 'custom-element-definition'), name: tag, declaration: reference });
const manifest = mostly(
  some(
    {
      modules: list(
        some({ path, declarations: list(declaration), exports: list(exported) }, ['declarations']),
      ),
      tags: list(some({ name: tag, path, ...lists })),
    },
    ['modules'],
  ),
);

test('any manifest gives elements or a clear error', async () => {
  const project = makeProject({ 'a.js': 'export class A {}' });
  let withElements = 0;
  const property = fc.asyncProperty(manifest, async (json) => {
    project.write({ 'm.json': JSON.stringify(json) });
    try {
      const { elements } = await generate(project, { manifest: ['m.json'] });
      withElements++;
      for (const { model } of elements) {
        assert.ok(isValidTag(model.tag));
        assert.equal(new Set(model.args.map((arg) => arg.name)).size, model.args.length);
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      assert.match(error.diagnostics[0].code, /^(no-elements|not-a-manifest)$/);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
  assert.ok(withElements > 100);
});
