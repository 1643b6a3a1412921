import { expect } from 'chai';
import { html } from 'lit';
import {
  click,
  expectAccessible,
  fixture,
  formData,
  inside,
  press,
  record,
  recordSubmissions,
  settle,
} from '../shared/testing.js';
import './button.js';
import type { DemoButton } from './button.js';

async function inForm() {
  const form = await fixture<HTMLFormElement>(
    html`<form>
      <input name="city" value="Oslo" />
      <fieldset><demo-button type="submit">Save</demo-button></fieldset>
    </form>`,
  );
  return { form, button: form.querySelector('demo-button')!, submissions: recordSubmissions(form) };
}

describe('demo-button', () => {
  it('submits its form by mouse, by keyboard and from code', async () => {
    const { button, submissions } = await inForm();
    await click(button);
    await press('Enter');
    button.click();
    await settle();
    expect(submissions).to.deep.equal(Array(3).fill({ city: 'Oslo' }));
  });

  it('resets its form', async () => {
    const { form, button } = await inForm();
    form.querySelector('input')!.value = 'Bergen';
    button.type = 'reset';
    await click(button);
    expect(formData(form)).to.deep.equal({ city: 'Oslo' });
  });

  it('does not submit as a plain button or when the click is cancelled', async () => {
    const { form, button, submissions } = await inForm();
    button.type = 'button';
    await click(button);
    button.type = 'submit';
    form.addEventListener('click', (event) => event.preventDefault());
    await click(button);
    expect(submissions).to.be.empty;
  });

  it('swallows clicks while loading, and keeps its width', async () => {
    const { button, submissions } = await inForm();
    const clicks = record(button, 'click');
    const width = button.offsetWidth;
    button.loading = true;
    await click(button);
    expect([...clicks, ...submissions]).to.be.empty;
    expect(button.offsetWidth).to.equal(width);
  });

  it('follows its own disabled state and that of a fieldset', async () => {
    const { form, button } = await inForm();
    for (const owner of [button, form.querySelector('fieldset')!]) {
      for (const disabled of [true, false]) {
        owner.disabled = disabled;
        await settle();
        expect(inside<HTMLButtonElement>(button, 'button').disabled).to.equal(disabled);
      }
    }
  });

  it('is a link that leads nowhere once disabled', async () => {
    const button = await fixture<DemoButton>(html`<demo-button href="#docs">Docs</demo-button>`);
    expect(inside(button, 'a').getAttribute('href')).to.equal('#docs');
    button.disabled = true;
    await settle();
    expect(inside(button, 'a').hasAttribute('href')).to.be.false;
  });

  it('is accessible', async () => {
    for (const variant of ['primary', 'secondary', 'ghost', 'danger']) {
      await fixture(html`<demo-button variant=${variant}>Save</demo-button>`);
    }
    await fixture(
      html`<demo-button loading>Save</demo-button><demo-button href="#docs" disabled>Docs</demo-button>`,
    );
    await expectAccessible();
  });
});
