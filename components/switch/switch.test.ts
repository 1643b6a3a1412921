import { expect } from 'chai';
import { html } from 'lit';
import {
  click,
  expectAccessible,
  fixture,
  formData,
  part,
  press,
  record,
  settle,
} from '../shared/testing.js';
import './switch.js';
import type { DemoSwitch } from './switch.js';

describe('demo-switch', () => {
  it('flips by mouse, by keyboard and from code', async () => {
    const toggle = await fixture<DemoSwitch>(html`<demo-switch>Notifications</demo-switch>`);
    const changes = record(toggle, 'demo-change');
    await click(part(toggle, 'label'));
    await press('Space');
    toggle.click();
    expect(changes).to.deep.equal([{ checked: true }, { checked: false }, { checked: true }]);
    expect(toggle.matches(':state(checked)')).to.be.true;
  });

  it('is submitted only while on, and resets to its attribute', async () => {
    const form = await fixture<HTMLFormElement>(
      html`<form><demo-switch name="news" value="weekly" checked>News</demo-switch></form>`,
    );
    await click(form.firstElementChild!);
    expect(formData(form)).to.deep.equal({});
    form.reset();
    await settle();
    expect(formData(form)).to.deep.equal({ news: 'weekly' });
  });

  it('cannot be flipped in a disabled fieldset', async () => {
    const fieldset = await fixture(html`<fieldset disabled><demo-switch>News</demo-switch></fieldset>`);
    const toggle = fieldset.querySelector('demo-switch')!;
    await click(toggle);
    expect(toggle.checked).to.be.false;
  });

  it('is accessible', async () => {
    await fixture(html`<demo-switch>Off</demo-switch><demo-switch checked>On</demo-switch>`);
    await expectAccessible();
  });
});
