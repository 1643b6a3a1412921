import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible, fixture, part } from '../shared/testing.js';
import { Tone } from '../shared/types.js';
import './badge.js';

const style = (badge: Element) => getComputedStyle(part(badge, 'badge'));

describe('demo-badge', () => {
  it('has a colour for each tone, all of them accessible', async () => {
    const colors = new Set<string>();
    for (const tone of Object.values(Tone)) {
      colors.add(style(await fixture(html`<demo-badge tone=${tone}>${tone}</demo-badge>`)).color);
    }
    expect(colors.size).to.equal(Object.values(Tone).length);
    await expectAccessible();
  });

  it('takes its colour from a token', async () => {
    const badge = await fixture(
      html`<demo-badge tone="danger" style="--demo-color-danger: rgb(1, 2, 3)">Late</demo-badge>`,
    );
    expect(style(badge).color).to.equal('rgb(1, 2, 3)');
  });

  it('rounds its ends for pill and for the deprecated rounded', async () => {
    const plain = style(await fixture(html`<demo-badge>New</demo-badge>`));
    const pill = style(await fixture(html`<demo-badge pill>New</demo-badge>`));
    const rounded = style(await fixture(html`<demo-badge rounded>New</demo-badge>`));
    expect(pill.borderRadius).to.equal(rounded.borderRadius).and.not.equal(plain.borderRadius);
  });
});
