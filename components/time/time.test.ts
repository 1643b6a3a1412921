import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible, fixture, part, text } from '../shared/testing.js';
import './time.js';
import type { DemoTime } from './time.js';

const moment = '2024-03-09T14:05:00.000Z';
const createTime = () =>
  fixture<DemoTime>(html`<demo-time date=${moment} locale="de-DE" time-zone="UTC"></demo-time>`);
const written = (time: DemoTime) => text(part(time, 'time'));

describe('demo-time', () => {
  it('writes the moment in each format', async () => {
    const time = await createTime();
    expect(written(time)).to.equal('09.03.2024');
    time.format = 'time';
    expect(written(time)).to.equal('14:05');
    time.format = 'datetime';
    expect(written(time)).to.equal('09.03.2024, 14:05');
    time.format = 'full';
    expect(written(time)).to.contain('Samstag, 9. März 2024');
    expect(part(time, 'time').getAttribute('datetime')).to.equal(moment);
  });

  it('follows the date, the locale and the time zone', async () => {
    const time = await createTime();
    time.date = new Date('2024-12-31T20:00:00Z');
    time.locale = 'en-US';
    time.timeZone = 'Asia/Tokyo';
    expect(written(time)).to.equal('Jan 1, 2025');
  });

  it('shows its content while there is no valid date', async () => {
    const time = await fixture<DemoTime>(html`<demo-time date="soon"><b>Never</b></demo-time>`);
    const fallback = time.querySelector('b')!;
    expect(fallback.checkVisibility()).to.be.true;
    time.date = new Date(moment);
    expect(fallback.checkVisibility()).to.be.false;
    time.date = null;
    expect(fallback.checkVisibility()).to.be.true;
  });

  it('ignores a malformed format, locale or time zone', async () => {
    const time = await fixture<DemoTime>(
      html`<demo-time date=${moment} format="x" locale="e" time-zone="Mars"></demo-time>`,
    );
    expect(written(time)).to.equal(new Date(moment).toLocaleDateString(undefined, { dateStyle: 'medium' }));
  });

  it('keeps a property that was set before it was upgraded', async () => {
    const time = document.implementation.createHTMLDocument().createElement('demo-time');
    time.date = new Date(moment);
    (await fixture(html`<p></p>`)).append(time);
    expect(part(time, 'time').getAttribute('datetime')).to.equal(moment);
  });

  it('is accessible', async () => {
    await createTime();
    await expectAccessible();
  });
});
