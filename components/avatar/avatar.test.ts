import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible, fixture, inside, nextEvent, part, settle, text } from '../shared/testing.js';
import './avatar.js';
import type { DemoAvatar } from './avatar.js';

const picture = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';

describe('demo-avatar', () => {
  it('shows the first and the last initial', async () => {
    const cases = { 'ada king lovelace': 'AL', ' Hypatia ': 'H', '𠮷田 花子': '𠮷花' };
    for (const [name, initials] of Object.entries(cases)) {
      const avatar = await fixture(html`<demo-avatar .user=${{ name }}></demo-avatar>`);
      expect(text(part(avatar, 'avatar'))).to.equal(initials);
    }
  });

  it('says the status as well as showing it', async () => {
    const avatar = await fixture(html`<demo-avatar .user=${{ name: 'Ada', status: 'busy' }}></demo-avatar>`);
    expect(part(avatar, 'avatar').ariaLabel).to.equal('Ada, busy');
    expect(part(avatar, 'status').checkVisibility()).to.be.true;
  });

  it('shows a silhouette without a user', async () => {
    const avatar = await fixture(html`<demo-avatar></demo-avatar>`);
    expect(part(avatar, 'avatar').ariaLabel).to.equal('Unknown user');
    expect(inside(avatar, 'svg').checkVisibility()).to.be.true;
  });

  it('falls back to initials when a picture fails, and tries the next one', async () => {
    const avatar = await fixture<DemoAvatar>(html`<demo-avatar></demo-avatar>`);
    avatar.user = { name: 'Ada', image: 'data:image/png,broken' };
    await avatar.updateComplete;
    await nextEvent(part(avatar, 'image'), 'error');
    await settle();
    expect(text(part(avatar, 'avatar'))).to.equal('A');
    avatar.user = { name: 'Ada', image: picture };
    await settle();
    expect(part(avatar, 'image').getAttribute('src')).to.equal(picture);
  });

  it('is accessible on any colour', async () => {
    for (const color of ['#4f46e5', 'gold', '#777777', 'black', 'no colour']) {
      await fixture(html`<demo-avatar color=${color} .user=${{ name: 'Ada Lovelace' }}></demo-avatar>`);
    }
    await fixture(html`<demo-avatar .user=${{ name: 'Ada', image: picture }}></demo-avatar>`);
    await expectAccessible();
  });
});
