import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible, fixture, part, settle } from '../shared/testing.js';
import './card.js';
import type { DemoCard } from './card.js';

const shown = (card: Element) =>
  ['media', 'header', 'body', 'footer'].filter((name) => part(card, name).checkVisibility());

describe('demo-card', () => {
  it('gives empty sections no room', async () => {
    const card = await fixture(
      html`<demo-card>
        <h3 slot="header">Title</h3>
        <!-- no body -->
      </demo-card>`,
    );
    expect(shown(card)).to.deep.equal(['header']);
  });

  it('follows content that comes, moves and goes', async () => {
    const card = await fixture(html`<demo-card></demo-card>`);
    const words = card.appendChild(new Text());
    const action = card.appendChild(Object.assign(document.createElement('span'), { slot: 'footer' }));
    await settle();
    expect(shown(card)).to.deep.equal(['footer']);
    words.data = 'Body';
    await settle();
    expect(shown(card)).to.deep.equal(['body', 'footer']);
    action.slot = 'media';
    await settle();
    expect(shown(card)).to.deep.equal(['media', 'body']);
    card.replaceChildren();
    await settle();
    expect(shown(card)).to.be.empty;
  });

  it('casts a shadow only when raised', async () => {
    const card = await fixture<DemoCard>(html`<demo-card>Body</demo-card>`);
    const style = getComputedStyle(part(card, 'card'));
    expect(style.boxShadow).not.to.equal('none');
    card.elevation = 0;
    await settle();
    expect(style.boxShadow).to.equal('none');
  });

  it('is accessible', async () => {
    await fixture(
      html`<demo-card
        ><h3 slot="header">Title</h3>
        Body<span slot="footer">Footer</span></demo-card
      >`,
    );
    await expectAccessible();
  });
});
