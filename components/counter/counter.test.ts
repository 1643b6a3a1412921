import { expect } from 'chai';
import { html } from 'lit';
import { click, expectAccessible, fixture, inside, part, press, record, text } from '../shared/testing.js';
import './counter.js';
import type { DemoCounter } from './counter.js';

const button = (counter: DemoCounter, name: string) => inside(counter, `[aria-label="${name}"]`);

describe('demo-counter', () => {
  it('steps up and down and reports each change', async () => {
    const counter = await fixture<DemoCounter>(html`<demo-counter value="2" step="3"></demo-counter>`);
    const changes = record(counter.parentElement!, 'demo-change');
    await click(button(counter, 'Add'));
    expect(text(part(counter, 'value'))).to.equal('5');
    await click(button(counter, 'Remove'));
    expect(changes).to.deep.equal([{ value: 5 }, { value: 2 }]);
  });

  it('stops at a limit and keeps the focus there', async () => {
    const counter = await fixture<DemoCounter>(html`<demo-counter max="3" step="2"></demo-counter>`);
    const changes = record(counter, 'demo-change');
    const add = button(counter, 'Add');
    add.focus();
    await press('Enter', 'Space', 'Enter');
    expect(changes).to.deep.equal([{ value: 2 }, { value: 3 }]);
    expect(add.ariaDisabled).to.equal('true');
    expect(add.matches(':focus')).to.be.true;
  });

  it('adds fractions without rounding noise', async () => {
    const counter = await fixture<DemoCounter>(html`<demo-counter value="0.2" step="0.1"></demo-counter>`);
    await click(button(counter, 'Add'));
    expect(counter.value).to.equal(0.3);
  });

  it('is silent when disabled or set from code', async () => {
    const counter = await fixture<DemoCounter>(html`<demo-counter disabled></demo-counter>`);
    const changes = record(counter, 'demo-change');
    counter.value = 4;
    await click(button(counter, 'Add'));
    expect(counter.value).to.equal(4);
    expect(changes).to.be.empty;
  });

  it('is accessible', async () => {
    await fixture(
      html`<demo-counter label="Guests"><span slot="hint">Up to ten</span></demo-counter
        ><demo-counter label="Rooms" disabled></demo-counter>`,
    );
    await expectAccessible();
  });
});
