import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { litElement, tsconfig } from './fixtures.js';
import { makeProject, repository } from './project.js';

export const sampleBoard = readFileSync(join(repository, 'test/samples/review.v1.board.json'), 'utf8');

const picture =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20" fill="teal"/></svg>';

/** A small catalog for the tests of embeds, boards, exports and diffs. */
export function reviewProject() {
  return makeProject({
    'tsconfig.json': tsconfig,
    'src/tally.ts': litElement(
      'x-tally',
      `@property({ type: Number }) count = 0;
      @property({ type: Number }) boxHeight = 40;
      @property() tone: 'calm' | 'loud' = 'calm';
      add() { this.dispatchEvent(new CustomEvent('tallied', { detail: { count: ++this.count, source: this } })); }`,
      {
        jsdoc: 'Counts.\n@slot - Content\n@fires tallied - It counted',
        template:
          '<div style="height: ${this.boxHeight}px; padding: 4px"><button @click=${this.add}>Add</button> ${this.count} <slot></slot></div>',
      },
    ),
    'src/chip.ts': litElement('x-chip', undefined, {
      template: '${this.label} <img alt="" src=${new URL("./dot.svg", import.meta.url).href}>',
    }),
    'src/unrelated.ts': litElement('x-unrelated', "@property() label = 'Not wanted here';"),
    'src/dot.svg': picture,
    'src/design.png': PNG.sync.write(new PNG({ width: 40, height: 20 })),
    'src/icons/one.svg': picture,
    'src/tally.stories.ts': `import { Meta } from 'tagbook';
      import design from './design.png';
      import { Scenario, Story } from './tally.stories.g.js';
      export const meta = Meta('x-tally', { designLink: 'https://example.test/design' });
      export const $Default = Story({
        reference: design,
        scenarios: [Scenario({ name: 'Added', run: ({ tester }) => tester.click(tester.getByRole('button')) })],
      });
      export const $Narrow = Story({ modes: { viewport: '320x200' } });
      export const $WithChip = Story({ slots: { default: '<x-chip label="</script><!-- chip"></x-chip>' } });`,
    'theme.css': 'x-tally { color: rgb(0, 0, 99); background: url(./src/dot.svg) no-repeat -99px }',
    'preview.ts':
      "import './theme.css';\nObject.assign(window, { icons: new URL('./src/icons/', import.meta.url) });",
    'site/review.board.json': sampleBoard,
  });
}
