import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate } from '../../src/node/commands/generate.js';
import { newStory } from '../../src/node/commands/new/new.js';
import { succeeds, typeErrors } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject } from '../support/project.js';

/** Each line must fail to compile: `tsc` reports one that does not. */
const mistakes = (lines) =>
  lines
    .trim()
    .split('\n')
    .map((line) => `// @ts-expect-error\n${line.trim()};`)
    .join('\n');

function stories(stem, head, right, wrong) {
  return {
    [`${stem}.stories.ts`]: `import { html } from 'lit';
      import { Meta, MetaWithArgs, arg, computed, fixed, knobs, spread } from 'tagbook';
      import { Args, Component, Defaults, Scenario, Story } from './${stem}.stories.g.js';
      import { Level, Trip, type Pick, type Props, type User } from './shared.js';
      const builder = () => '';
      const user = { name: 'Ada' };
      ${head}\n${right}\n${mistakes(wrong)}`,
  };
}

const imports = "import { Level, type Pick, type Tone, type User } from './shared.js';";

const project = makeProject({
  'tsconfig.json': {
    compilerOptions: { ...tsconfig.compilerOptions, types: [], skipLibCheck: true, declaration: true },
  },
  'shared.ts': `export type Tone = 'calm' | 'loud';
    export enum Level { Low, High }
    export interface User { name: string }
    export interface Pick { user: User }
    export interface Props { user: User; tone?: Tone; level: Level; friend: User | null }
    export class Trip { constructor(user: User, nights = 2, { pets = false }: { pets?: boolean } = {}, ...stops: string[]) {} }`,
  'box.ts': litElement(
    'x-box',
    `@property() label = ''; @property() tone: Tone = 'calm'; @property({ type: Number }) count = 0;
    @property() level = Level.Low; @property() user?: User; @property() note: string | null = null;
    private secret = 1; get area() { return 1; } show() {}`,
    {
      imports,
      jsdoc:
        '@slot - Text\n@slot hint\n@cssprop --gap\n@fires {CustomEvent<Pick>} pick\n@fires {CustomEvent<{ by: number }>} step\n@fires done',
    },
  ),
  'needy.ts': litElement(
    'x-needy',
    '@property() user!: User;\n/** @required */\n@property() label?: string;',
    { imports },
  ),
  'fresh.ts': litElement(
    'x-fresh',
    `@property() label!: string; @property() user!: User; @property() tone!: Tone; @property() level!: Level;
    @property() when!: Date; @property() list!: User[]; @property() run!: () => void; @property() size!: 1 | 2;`,
    { imports, jsdoc: '@slot - Text' },
  ),
  'bare.ts': "export class XBare extends HTMLElement {}\ncustomElements.define('x-bare', XBare);",

  ...stories(
    'box',
    `import { BoxArgs, BoxComponent, BoxDefaults, BoxScenario, BoxStory } from './box.stories.g.js';
    export const meta = Meta('x-box');`,
    `Story();
    Story({ args: { label: 'A', tone: 'loud', level: Level.High, user, note: null }, slots: { default: 'A', hint: html\`\` }, css: { '--gap': '1px' } });
    Story({ args: { count: knobs.int(1), tone: fixed('calm'), label: computed((context) => context.locale), user: knobs.json(user), note: knobs.text('') } });
    Story({ args: { tone: knobs.select('calm', { options: ['calm', 'loud'] }), label: arg({ hidden: true }), count: arg({ value: 1, label: 'N' }) } });
    Story({ args: { tone: arg({ value: 'loud' }) } });
    Story({ args: { tone: computed(({ theme }) => (theme === 'dark' ? 'calm' : 'loud')) } });
    Story({ args: Args.fixed({ tone: 'loud' }), controls: false, keepState: true });
    Story({ args: { ...Args.fixed({ tone: 'loud' }), count: 1 } });
    Story({ events: { pick: ({ detail }, args) => args.$.label.update(detail.user.name), step: (event) => event.detail.by.toFixed() } });
    Story({ builder: (args, context) => html\`<x-box \${spread(args)}>\${args.count.toFixed()} \${context.theme}</x-box>\` });
    Story({ builder: () => document.createElement('p'), setup: async (story, { onCleanup }) => (onCleanup(() => {}), html\`\${story}\`) });
    const scenario: BoxScenario = BoxScenario({ name: 'A', args: { count: 1 }, run: ({ tester }) => tester.element.show() });
    const story: BoxStory = BoxStory({ args: BoxArgs({ count: 1 }), scenarios: [scenario] });
    const shared: BoxDefaults = BoxDefaults({ builder: (args: BoxArgs) => args.label });
    const tag: 'x-box' = BoxComponent.tag;
    const show = (element: BoxComponent) => element.show();`,
    `Story({ args: { lable: 'A' } })
    Story({ args: { count: '1' } })
    Story({ args: { count: null } })
    Story({ args: { tone: 'lowd' } })
    Story({ args: { level: 7 } })
    Story({ args: { user: { nam: 'A' } } })
    Story({ args: { secret: 1 } })
    Story({ args: { area: 1 } })
    Story({ args: { count: knobs.text('1') } })
    Story({ args: { count: fixed('1') } })
    Story({ args: { count: arg({ value: '1' }) } })
    Story({ args: { count: computed(() => '1') } })
    Story({ args: { tone: knobs.select('calm', { options: ['calm', 'lowd'] }) } })
    Story({ arg: {} })
    Story({ slots: { hnit: '' } })
    Story({ css: { '--gpa': '' } })
    Story({ events: { pcik() {} } })
    Story({ events: { pick: (event) => event.detail.usr } })
    Story({ events: { step: (event) => event.detail.by.length } })
    Story({ builder: (args) => args.lable })
    Story({ builder: () => 1 })
    Story({ builder: (args) => (args.$.count.update('1'), '') })
    Story({ builder: (args) => ((args.count = 1), '') })
    Args({ lable: 'A' })
    Args.fixed({ lable: 'A' })
    Args.fixed({ count: '1' })
    Args.fixed({ count: knobs.int(1) })
    Defaults({ args: { lable: 'A' } })
    Scenario({ name: 'A', args: { count: '1' } })
    Scenario({ name: 'A', run: ({ tester }) => tester.element.hide() })
    BoxStory({ args: { lable: 'A' } })
    Meta('x-box', { naem: 'A' })`,
  ),
  ...stories(
    'bare',
    "export const meta = Meta('x-bare');",
    'Story({ args: {} });',
    'Story({ args: { a: 1 } })\nStory({ slots: { a: "" } })\nStory({ events: { a() {} } })',
  ),
  ...stories(
    'needy',
    "export const meta = Meta('x-needy');",
    `Story({ args: { user, label: knobs.text('') } });
    Story({ args: Args.fixed({ user, label: '' }) });
    Defaults({ args: { user } });`,
    `Story()
    Story({})
    Story({ args: { user } })
    Story({ args: { label: '' } })
    Story({ args: { label: '', user: undefined } })
    Story({ args: { user, label: arg({ hidden: true }) } })
    Story({ args: Args.fixed({ user }) })`,
  ),
  ...stories(
    'given',
    "export const meta = Meta('x-needy', { id: 'given' });\nexport const defaults = Defaults({ args: { user } });",
    "Story({ args: { label: '' } });",
    'Story({ args: { user } })',
  ),
  ...stories(
    'local-interface',
    `enum Seat { Aisle, Window }
    interface Leg { to: string }
    interface Local { title: string; seat: Seat; leg: Leg; user?: User; onPick?: (user: User) => void }
    export const meta = MetaWithArgs<Local>();`,
    "Story({ args: { leg: { to: 'A' }, seat: Seat.Window, onPick: (user) => user.name }, builder: (args) => args.title + args.leg.to + args.user?.name });",
    `Story({ args: { leg: { to: 'A' } } })
    Story({ builder })
    Story({ args: { leg: { to: 1 } }, builder })
    Story({ args: { leg: { to: 'A' }, titel: '' }, builder })
    Story({ args: { leg: { to: 'A' } }, builder: (args) => args.user.name })`,
  ),
  ...stories(
    'local-type',
    `type Local = { size: 's' | 'm' } & { count?: number };
    export const meta = MetaWithArgs<Local>('x-box', { id: 'local-type' });
    export const defaults = Defaults({ builder: (args) => args.size });`,
    "Story();\nStory({ args: { size: 'm' }, events: { pick: (event) => event.detail.user } });",
    "Story({ args: { size: 'l' } })\nStory({ args: { label: '' } })",
  ),
  ...stories(
    'local-class',
    `class Local { constructor(readonly when: Date, readonly note?: string, readonly tags: string[] = []) {} }
    export const meta = MetaWithArgs<Local>();`,
    'Story({ args: { when: new Date() }, builder: (args) => String(new Local(args.when, args.note, args.tags)) });',
    'Story({ builder })\nStory({ args: { when: new Date(), tags: [1] }, builder })',
  ),
  ...stories(
    'imported-interface',
    'export const meta = MetaWithArgs<Props>();',
    "Story({ args: { user, tone: 'calm', level: Level.High, friend: null }, builder });\nStory({ args: { user }, builder });",
    "Story({ args: { user } })\nStory({ builder })\nStory({ args: { user, tone: 'lowd' }, builder })",
  ),
  ...stories(
    'imported-class',
    'export const meta = MetaWithArgs<typeof Trip>();',
    'Story({ args: { user }, builder: (args) => String(new Trip(args.user, args.nights + 1, { pets: args.pets }, ...args.stops)) });',
    "Story({ builder })\nStory({ args: { user, pets: 1 }, builder })\nStory({ args: { user, stops: 'A' }, builder })",
  ),
});

test('right stories compile, as does the one that `new` writes, and each mistake does not', async () => {
  await succeeds(project, newStory, 'x-fresh', {});
  await succeeds(project, generate);
  assert.equal(await typeErrors(project), '');
});
