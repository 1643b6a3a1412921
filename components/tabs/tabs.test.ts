import { expect } from 'chai';
import { html } from 'lit';
import {
  click,
  expectAccessible,
  fixture,
  inside,
  part,
  press,
  record,
  settle,
  text,
} from '../shared/testing.js';
import './tabs.js';
import type { DemoTabs } from './tabs.js';

const createTabs = () =>
  fixture<DemoTabs>(
    html` <demo-tabs label="Numbers">
      <demo-tab label="One">First</demo-tab>
      <demo-tab label="Two" disabled>Second</demo-tab>
      <demo-tab label="Three">Third</demo-tab>
      <demo-tab label="Four">Fourth</demo-tab>
    </demo-tabs>`,
  );

const shown = (tabs: DemoTabs) =>
  [...tabs.querySelectorAll('demo-tab')].filter((tab) => tab.checkVisibility()).map((tab) => tab.label);

describe('demo-tabs', () => {
  it('shows only the selected panel and reports a new selection once', async () => {
    const tabs = await createTabs();
    const selections = record(tabs, 'demo-select');
    expect(shown(tabs)).to.deep.equal(['One']);
    await click(inside(tabs, '#tab-2'));
    await click(inside(tabs, '#tab-2'));
    expect(shown(tabs)).to.deep.equal(['Three']);
    expect(selections).to.deep.equal([{ index: 2, label: 'Three' }]);
  });

  it('moves with the keyboard, wrapping and skipping disabled tabs', async () => {
    const tabs = await createTabs();
    part(tabs, 'selected-tab').focus();
    const steps = [
      ['ArrowRight', 2],
      ['End', 3],
      ['ArrowRight', 0],
      ['ArrowLeft', 3],
      ['Home', 0],
    ] as const;
    for (const [key, index] of steps) {
      await press(key);
      expect(tabs.selected, key).to.equal(index);
      expect(part(tabs, 'selected-tab').matches(':focus'), key).to.be.true;
    }
    await press('Tab');
    expect(part(tabs, 'panel').matches(':focus')).to.be.true;
  });

  it('mirrors the arrow keys in right-to-left text', async () => {
    const tabs = await createTabs();
    tabs.dir = 'rtl';
    part(tabs, 'selected-tab').focus();
    await press('ArrowLeft');
    expect(tabs.selected).to.equal(2);
  });

  it('waits for Enter with manual activation', async () => {
    const tabs = await createTabs();
    tabs.activation = 'manual';
    part(tabs, 'selected-tab').focus();
    await press('End');
    expect(tabs.selected).to.equal(0);
    await press('Enter');
    expect(tabs.selected).to.equal(3);
  });

  it('shows the first enabled panel when the selected one cannot be shown', async () => {
    const tabs = await createTabs();
    for (const index of [1, 9, -1]) {
      tabs.selected = index;
      await settle();
      expect(shown(tabs)).to.deep.equal(['One']);
    }
  });

  it('follows changes to its children', async () => {
    const tabs = await createTabs();
    tabs.firstElementChild!.remove();
    await settle();
    tabs.querySelectorAll('demo-tab')[1]!.label = 'Renamed';
    await settle();
    expect(text(part(tabs, 'selected-tab'))).to.equal('Renamed');
    expect(shown(tabs)).to.deep.equal(['Renamed']);
  });

  it('is accessible', async () => {
    await createTabs();
    await expectAccessible();
  });
});
