import { emulateMedia } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible, fixture, inside, part, settle, text } from '../shared/testing.js';
import { Tone } from '../shared/types.js';
import './progress.js';
import type { DemoProgress } from './progress.js';

describe('demo-progress', () => {
  afterEach(() => emulateMedia({ reducedMotion: 'no-preference' }));

  it('shows and announces a percentage between 0 and 100', async () => {
    for (const [value, percent] of [
      [0.426, '43'],
      [7, '100'],
      [-1, '0'],
      [NaN, '0'],
    ]) {
      const progress = await fixture(html`<demo-progress .value=${value}></demo-progress>`);
      expect(inside(progress, '[role="progressbar"]').ariaValueNow).to.equal(percent);
      expect(text(part(progress, 'text'))).to.equal(`${percent}%`);
    }
  });

  it('lets content replace the percentage', async () => {
    const progress = await fixture(html`<demo-progress value="0.6">3/5</demo-progress>`);
    expect(text(part(progress, 'text'))).to.equal('');
  });

  it('spins once per duration and announces no value when indeterminate', async () => {
    const progress = await fixture(html`<demo-progress indeterminate duration="1500"></demo-progress>`);
    expect(inside(progress, '[role="progressbar"]').ariaValueNow).to.be.null;
    expect(part(progress, 'indicator').getAnimations()[0]?.effect?.getTiming().duration).to.equal(1500);
  });

  it('stands still for people who prefer reduced motion', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    const progress = await fixture(html`<demo-progress indeterminate></demo-progress>`);
    expect(part(progress, 'indicator').getAnimations()).to.be.empty;
  });

  it('takes the tone of the highest threshold reached', async () => {
    const progress = await fixture<DemoProgress>(html`<demo-progress></demo-progress>`);
    progress.thresholds = [
      { from: 0.7, tone: Tone.Warning },
      { from: 0.9, tone: Tone.Danger },
    ];
    for (const [value, tone] of [
      [0.5, Tone.Accent],
      [0.7, Tone.Warning],
      [1, Tone.Danger],
    ] as const) {
      progress.value = value;
      await settle();
      expect(inside(progress, '[role="progressbar"]').dataset.tone).to.equal(tone);
    }
  });

  it('is accessible', async () => {
    await fixture(
      html`<demo-progress value="0.4"></demo-progress><demo-progress indeterminate></demo-progress>`,
    );
    await expectAccessible();
  });
});
