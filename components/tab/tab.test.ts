import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible, fixture, settle } from '../shared/testing.js';
import './tab.js';
import type { DemoTab } from './tab.js';

describe('demo-tab', () => {
  it('reflects its properties for the parent to see', async () => {
    const tab = await fixture<DemoTab>(html`<demo-tab></demo-tab>`);
    Object.assign(tab, { label: 'Billing', disabled: true });
    await settle();
    expect(tab.matches('[label="Billing"][disabled]')).to.be.true;
  });

  it('shows its content accessibly without a parent', async () => {
    const tab = await fixture(html`<demo-tab label="Billing"><p>Invoices</p></demo-tab>`);
    expect(tab.querySelector('p')!.checkVisibility()).to.be.true;
    await expectAccessible();
  });
});
