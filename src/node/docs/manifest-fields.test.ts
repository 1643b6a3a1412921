import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate } from '../../../test/support/manifests.js';
import { storyFile } from '../../../test/support/commands.js';
import { makeProject } from '../../../test/support/project.js';
import { readDocs } from '../../../test/support/docs.js';

/** Each text is a word that the page must have. */
const says = (what) => ({
  summary: `Say${what}Summary`,
  description: `Say${what}Text`,
  deprecated: `Say${what}Gone`,
});
const source = (what) => ({ href: `https://code.example/Say${what}Source` });
const mixin = (name, description) => ({
  kind: 'mixin',
  name,
  members: [{ kind: 'field', name: 'tone', type: { text: 'string' }, description }],
});

const element = {
  kind: 'class',
  name: 'Box',
  customElement: true,
  tagName: 'x-box',
  ...says('Class'),
  since: 'SayClassSince',
  source: source('Class'),
  demos: [
    { url: 'https://demo.example/SayDemoUrl', description: 'SayDemoText' },
    { url: 'javascript:Never' },
  ],
  mixins: [{ name: 'Inner' }, { name: 'Outer' }],
  attributes: [
    {
      name: 'lone',
      ...says('Attribute'),
      type: { text: 'SayAttributeType' },
      default: 'SayAttributeDefault',
    },
  ],
  members: [
    {
      kind: 'field',
      name: 'size',
      attribute: 'size',
      reflects: true,
      ...says('Field'),
      since: 'SayFieldSince',
      source: source('Field'),
      inheritedFrom: { name: 'SayBase' },
    },
    {
      kind: 'field',
      name: 'area',
      readonly: true,
      ...says('Getter'),
      type: { text: 'SayGetterType', source: source('Type') },
    },
    {
      kind: 'method',
      name: 'go',
      ...says('Method'),
      source: source('Method'),
      parameters: [
        {
          name: 'far',
          ...says('Parameter'),
          type: { text: 'SayParameterType' },
          default: 'SayParameterDefault',
        },
      ],
      return: { type: { text: 'SayReturnType' }, summary: 'SayReturnSummary', description: 'SayReturnText' },
    },
  ],
  events: [{ name: 'pick', ...says('Event'), type: { text: 'SayEventType' } }],
  slots: [
    { name: 'default', ...says('Named') },
    { name: '', ...says('Unnamed') },
  ],
  cssParts: [{ name: 'lid', ...says('Part') }],
  cssStates: [{ name: 'full', ...says('State') }],
  cssProperties: [{ name: '--gap', ...says('Css'), syntax: 'SaySyntax', default: 'SayCssDefault' }],
};

const manifest = {
  schemaVersion: '2.1.0',
  deprecated: 'SayPackageGone',
  modules: [
    {
      kind: 'javascript-module',
      path: 'box.js',
      deprecated: 'SayModuleGone',
      declarations: [mixin('Inner', 'Never'), mixin('Outer', 'SayOuter'), element],
      exports: [
        {
          kind: 'custom-element-definition',
          name: 'x-box',
          deprecated: 'SayExportGone',
          declaration: { name: 'Box' },
        },
      ],
    },
  ],
};

test("each field of the schema reaches the element's page, and each row has an anchor", async () => {
  const project = makeProject({
    'box.js': 'export class Box {}',
    'manifest.json': manifest,
    'tagbook.config.js': "export default { manifests: ['manifest.json'] };",
  });
  const html = (await generate(project)).docs.get('api/x-box.json')();
  const words = JSON.stringify(manifest).match(/Say\w+/g);
  assert.deepEqual(
    words.filter((word) => !html.includes(word)),
    [],
  );
  assert.doesNotMatch(html, /Never/);
  assert.match(html, /attribute, reflects/);
  assert.deepEqual(html.match(/(?<=<tr id=\\")[\w-]+/g), [
    ...['property-size', 'property-tone', 'property-lone', 'property-area', 'slot', 'slot-default'],
    ...['event-pick', 'method-go', 'css-gap', 'part-lid', 'state-full'],
  ]);
});

test("args of a story file's own do not hide the element's properties", async () => {
  const stories = storyFile('box', "'x-box'")
    .replaceAll('Meta', 'MetaWithArgs')
    .replace('MetaWithArgs(', 'MetaWithArgs<{ howMany: number }>(');
  const { text } = await readDocs({
    config: "stories: ['*.stories.ts']",
    files: { 'box.stories.ts': stories },
  });
  assert.match(text(), /Args .*howMany.* Properties .*tone/);
});
