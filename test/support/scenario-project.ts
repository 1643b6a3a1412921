import { litElement, tsconfig } from './fixtures.js';
import { makeProject } from './project.js';

const formStories = `import { Meta } from 'tagbook';
import { Story } from './form.stories.g.js';
export const meta = Meta('x-form');
export const $Tools = Story({
  args: { label: 'Name' },
  slots: { default: 'Slotted words' },
  scenarios: [
    { name: 'Input', args: { label: 'Town' }, async run({ tester, args, expect }) {
      const field = tester.getByLabel(args.label) as HTMLInputElement;
      await tester.type(field, 'lo!');
      await tester.press('Backspace');
      expect(field.value).to.equal('Oslo');
      await tester.press('Tab');
      await tester.press('Enter');
      await tester.click(tester.getByRole('button', { name: /^Sa/ }));
      expect(tester.events.map(({ type }) => type)).to.eql(['save', 'save']);
      await tester.hover(tester.getByText('Slotted words'));
      await tester.drag(tester.getBySelector('.grip'), { x: 30, y: 0 });
      expect(tester.element.seen).to.eql(['hovered', 'dragged 30']);
      await tester.drag(tester.getBySelector('.grip'), field);
      expect(tester.element.seen.at(-1)).to.match(/^dragged/);
      const lists = [tester.getAllByRole('button'), tester.getAllByText(/Save/), tester.getAllByLabel('Town'), tester.getAllBySelector('button')];
      expect(lists.map(({ length }) => length)).to.eql([1, 1, 1, 2]);
      expect(() => tester.getByRole('link')).to.throw('No element has the role link. There are: textbox “Town”');
      expect(() => tester.getBySelector('button')).to.throw('2 elements');
      const isReal = location.pathname.includes('test-canvas');
      expect([...tester.element.trust]).to.eql([isReal]);
    } },
    { name: 'Time', settled: false, async run({ tester, expect }) {
      const { element } = tester;
      const bar = tester.getBySelector('.bar');
      const grown = tester.getBySelector('.grip').animate({ width: ['0px', '200px'] }, 400);
      let frames = 0;
      const count = () => ++frames < 20 && requestAnimationFrame(count);
      requestAnimationFrame(count);
      expect(new Date().toJSON()).to.equal('2025-01-15T12:00:00.000Z');
      expect(Math.random()).to.be.closeTo(0.8176, 0.0001);
      await tester.pump(99);
      expect([element.isLate, bar.offsetWidth, grown.currentTime, performance.now()]).to.eql([false, 99, 99, 99]);
      expect(frames).to.be.within(6, 19);
      await tester.pump(1);
      expect(element.isLate).to.equal(true);
      await tester.settle();
      expect([bar.offsetWidth, grown.playState, frames]).to.eql([200, 'finished', 20]);
    } },
  ],
});
export const $Faulty = Story({
  scenarios: [
    { name: 'Wrong', run({ tester, expect }) {
      expect(tester.element.label).to.equal('Other');
    } },
    { name: 'Unlabelled', args: { label: '' } },
    { name: 'Throws', async run({ tester }) {
      setTimeout(() => { throw new Error('Out of the blue'); }, 10);
      await tester.pump(10);
    } },
    { name: 'Rejects', run: () => void Promise.reject(new Error('Nobody waited')) },
    { name: 'Hangs', timeout: 1000, run: () => new Promise(() => {}) },
    { name: 'Covered', run({ tester }) {
      document.body.insertAdjacentHTML('beforeend', '<div style="position: fixed; inset: 0"></div>');
      return tester.click(tester.getByRole('button'));
    } },
    { name: 'Dirties', run: () => void (localStorage.dirty = (window as any).dirty = 'yes') },
    { name: 'Clean', run: ({ expect }) => void expect([localStorage.dirty, (window as any).dirty]).to.eql([undefined, undefined]) },
  ],
});`;

/** Scenarios that use every tool of the tester, and one for each way to fail. */
export function formProject() {
  const members = `@property() label = 'Name';
    seen: string[] = [];
    trust = new Set<boolean>();
    isLate = false;
    private from = 0;
    override connectedCallback() { super.connectedCallback(); setTimeout(() => (this.isLate = true), 100); }
    private save(event: Event) { this.trust.add(event.isTrusted); this.dispatchEvent(new Event('save')); }
    private grab(event: PointerEvent) { this.from = event.clientX; (event.target as Element).setPointerCapture(event.pointerId); }
    private drop(event: PointerEvent) { this.seen.push('dragged ' + Math.round(event.clientX - this.from)); }`;
  const template = `<style>.bar { width: 200px; height: 4px; animation: grow 200ms linear } @keyframes grow { from { width: 0 } }</style>
    <label>\${this.label}<input value="Os"></label><button @click=\${this.save}>Save</button><button hidden>Save all</button>
    <p @pointerover=\${() => this.seen.length || this.seen.push('hovered')}><slot></slot></p><div class="bar"></div>
    <div class="grip" style="width: 20px; height: 20px" @pointerdown=\${this.grab} @pointerup=\${this.drop}></div>`;
  return makeProject({
    'tsconfig.json': tsconfig,
    'tagbook.config.ts': "export default { test: { accessibility: 'fail', timeout: 60000 } };",
    'src/form.ts': litElement('x-form', members, { template }),
    'src/form.stories.ts': formStories,
  });
}

/** Boxes with no text, whose pictures depend on no font. */
export function boxProject() {
  const box =
    '<div style="padding: 8px; background: teal"><div style="width: 20px; height: 20px"></div></div>';
  const frame = `<div class="frame" style="width: 60px; height: 60px">${box}</div>`;
  return makeProject({
    'tsconfig.json': tsconfig,
    'tagbook.config.ts': "export default { preview: 'preview.ts', test: { timeout: 60000 } };",
    'preview.ts': `import { addons, definePreview } from 'tagbook';
      export default definePreview({
        addons: [addons.theme(), addons.viewport()],
        scenarios: [{ name: 'Dark Mode', modes: { theme: 'dark' } }],
      });`,
    'src/box.ts': litElement('x-box', undefined, {
      template: `<div role="img" aria-label=\${this.label}>${frame}</div>`,
    }),
    'src/box.stories.ts': `import { Meta } from 'tagbook';
      import { Story } from './box.stories.g.js';
      export const meta = Meta('x-box');
      export const $Wide = Story({
        modes: { viewport: 900, theme: 'light' },
        scenarios: [
          { name: 'Loading', args: { label: 'Wait' } },
          { name: 'Masked', masks: ['.frame'], modes: { viewport: '300x200' } },
          { name: 'Lenient', threshold: 0.01, mergeModes: (_, own) => own },
        ],
      });`,
    'src/dot.ts': litElement('x-dot', '', { template: '<hr>' }),
  });
}
