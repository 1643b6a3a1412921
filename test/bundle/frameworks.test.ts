import assert from 'node:assert/strict';
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { init } from '../../src/node/commands/init/init.js';
import { openShell } from '../support/browser.js';
import { fails, succeeds } from '../support/commands.js';
import { built } from '../support/hosts.js';
import { generate } from '../support/manifests.js';
import { makeProject, repository, run } from '../support/project.js';

const apiOf = ({ model }) => ({
  args: model.args.map((arg) => [arg.name, arg.attribute, arg.options ?? arg.kind, arg.default]),
  slots: model.slots.map(({ name }) => name),
  events: model.events.map(({ name }) => name),
});
const types = {
  'src/types.ts':
    "export type Tone = 'calm' | 'loud';\nexport interface Shared {\n/** How many. */\nmaxItems?: number }",
};

async function turnKnob(project, tag) {
  await succeeds(project, init);
  const { site, stderr } = await built(project);
  assert.doesNotMatch(stderr, /warning/);
  const shell = await openShell(`${site}#/story/${tag}--default`);
  await shell.sees(`${tag} b`, (b) => getComputedStyle(b).color, 'rgb(1, 2, 3)');
  await shell.knob('arg.label').fill('Turned');
  await shell.sees(`${tag} b`, (b) => b.textContent, 'Turned');
}

test("Svelte's tags and props are read from its files, which its Vite plugin compiles", async () => {
  const project = makeProject(
    {
      ...types,
      'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
      export default { plugins: [svelte({ compilerOptions: { customElement: true } })] };`,
      'src/Runes.svelte': `<svelte:options customElement={{ tag: 'x-runes', props: { maxItems: { attribute: 'max-items', type: 'Number' } } }} />
      <!-- @component A box. -->
      <script lang="ts">
        import type { Shared, Tone } from './types.js';
        interface Props extends Shared { label?: string; tone?: Tone }
        let { label = 'Hello', tone = $bindable('calm'), maxItems = 3 }: Props = $props();
      </script>
      <b class={tone} title={String(maxItems)}>{label}</b><button onclick={() => $host().dispatchEvent(new CustomEvent('pick'))}>Pick</button>
      <style>b { color: rgb(1, 2, 3) }</style>`,
      'src/Legacy.svelte': `<svelte:options customElement="x-legacy" />
      <script>export let isOpen = false; export const fixed = 1;</script>{isOpen}<slot /><slot name="footer" />`,
      'src/Later.svelte': '<script>export let size = 2;</script>{size}',
      'src/Inner.svelte': '<p>No element</p>',
      'src/index.js': "import Later from './Later.svelte';\ncustomElements.define('x-later', Later.element);",
    },
    { link: ['tagbook', 'vite', 'svelte', '@sveltejs/vite-plugin-svelte'] },
  );
  const { tags, element } = await generate(project);
  assert.deepEqual(tags, ['x-later', 'x-legacy', 'x-runes']);
  assert.deepEqual(apiOf(element('x-runes')), {
    args: [
      ['label', 'label', 'string', 'Hello'],
      ['tone', 'tone', ['calm', 'loud'], 'calm'],
      ['maxItems', 'max-items', 'number', 3],
    ],
    slots: [],
    events: ['pick'],
  });
  assert.deepEqual(
    [element('x-runes').model.description, element('x-runes').model.args[2].description],
    ['A box.', 'How many.'],
  );
  assert.deepEqual(apiOf(element('x-legacy')), {
    args: [['isOpen', 'isopen', 'boolean', false]],
    slots: ['', 'footer'],
    events: [],
  });
  await turnKnob(project, 'x-runes');

  project.remove('vite.config.js');
  assert.match(await fails(project, build), /src\/Runes\.svelte[^]*Vite plugin/);
});

test("Vue's tags and props are read from its files, which its Vite plugin compiles", async () => {
  const project = makeProject(
    {
      ...types,
      'vite.config.js': "import vue from '@vitejs/plugin-vue';\nexport default { plugins: [vue()] };",
      'src/Setup.ce.vue': `<script setup lang="ts">
        import type { Shared, Tone } from './types';
        withDefaults(defineProps<{ label?: string; tone?: Tone } & Shared>(), { label: 'Hello', tone: 'calm' });
        defineEmits<{ pick: [id: number] }>();
      </script>
      <template><b>{{ label }}</b><slot name="footer" /></template>
      <style>b { color: rgb(1, 2, 3) }</style>`,
      'src/Options.ce.vue': `<script>export default { props: { isOpen: Boolean, items: { type: Array, default: () => [] } }, emits: ['close'] };</script>
      <template><slot /></template>`,
      'src/index.ts': `import { defineCustomElement, h } from 'vue';
      import Setup from './Setup.ce.vue';
      import Options from './Options.ce.vue';
      export const SetupElement = defineCustomElement(Setup);
      customElements.define('x-setup', SetupElement);
      for (const [name, each] of Object.entries({ options: Options })) customElements.define('x-' + name, defineCustomElement(each));
      customElements.define('x-inline', defineCustomElement({ props: { size: { type: Number, default: 2 } }, render: () => h('i') }));`,
    },
    { link: ['tagbook', 'vite', 'vue', '@vitejs/plugin-vue'] },
  );
  const { tags, element } = await generate(project);
  assert.deepEqual(tags, ['x-inline', 'x-options', 'x-setup']);
  assert.deepEqual(apiOf(element('x-setup')), {
    args: [
      ['label', 'label', 'string', 'Hello'],
      ['tone', 'tone', ['calm', 'loud'], 'calm'],
      ['maxItems', 'max-items', 'number', undefined],
    ],
    slots: ['footer'],
    events: ['pick'],
  });
  assert.deepEqual(apiOf(element('x-options')), {
    args: [
      ['isOpen', 'is-open', 'boolean', undefined],
      ['items', 'items', 'array', []],
    ],
    slots: [''],
    events: ['close'],
  });
  assert.deepEqual(apiOf(element('x-inline')).args, [['size', 'size', 'number', 2]]);
  await turnKnob(project, 'x-setup');
});

function stencilProject(target) {
  const project = makeProject(
    {
      'package.json': { name: 'kit', version: '1.0.0' },
      'stencil.config.ts': `export const config = { namespace: 'kit', validateTypes: false, outputTargets: [{ type: '${target}' }] };`,
      'tsconfig.json': {
        compilerOptions: {
          target: 'es2020',
          module: 'esnext',
          moduleResolution: 'node',
          experimentalDecorators: true,
          jsx: 'react',
          jsxFactory: 'h',
          types: [],
          skipLibCheck: true,
        },
        include: ['src'],
      },
      'src/components/box/box.css': 'b { color: rgb(1, 2, 3) }',
      'src/components/box/box.tsx': `import { Component, h, Prop } from '@stencil/core';
      @Component({ tag: 'x-box', shadow: true, styleUrl: 'box.css' })
      export class Box { @Prop() label = 'Hello'; render() { return <b>{this.label}</b>; } }`,
    },
    { link: ['tagbook', '@stencil/core'] },
  );
  const compile = async () => {
    const stencil = join(repository, 'node_modules/@stencil/core/bin/stencil');
    // With `--ci` it neither asks about telemetry nor sends any.
    const { code, stdout, stderr } = await run(
      process.execPath,
      [stencil, 'build', '--ci', '--max-workers', '0'],
      project.root,
      { CI: 'true' },
    );
    assert.equal(code, 0, stdout + stderr);
  };
  return { project, compile };
}

test("a Stencil project is told what to run, is warned of old output, and `dev` follows Stencil's builds", async (t) => {
  const { project, compile } = stencilProject('dist-custom-elements');
  const server = project.start('dev', '--port', '0');
  t.after(() => server.stop());
  const shell = await openShell(`${await server.until(/http:\S+\//)}#/story/x-box--default`, {
    status: 'error',
  });
  assert.match(
    await fails(project, build),
    /stencil-not-built\] src\/components\/box\/box\.tsx[^]*npx stencil build/,
  );
  await compile();
  await shell.sees('x-box b', (b) => b.textContent, 'Hello');
  project.edit('src/components/box/box.tsx', '</b>', ' again</b>');
  utimesSync(project.path('src/components/box/box.tsx'), new Date(), new Date());
  assert.match((await built(project)).stderr, /warning \[stencil-stale\][^]*npx stencil build/);
  await compile();
  await shell.sees('x-box b', (b) => b.textContent, 'Hello again');
  assert.doesNotMatch((await built(project)).stderr, /warning/);
});

test("Stencil's lazy loader serves where a project builds nothing else", async () => {
  const { project, compile } = stencilProject('dist');
  assert.match((await succeeds(project, init)).stdout, /Run the build that the warning above names/);
  await compile();
  await turnKnob(project, 'x-box');
});
