import { expect } from 'chai';
import { html } from 'lit';
import {
  expectAccessible,
  fixture,
  formData,
  inside,
  part,
  press,
  record,
  recordSubmissions,
  settle,
  text,
  type,
} from '../shared/testing.js';
import './field.js';
import type { DemoField } from './field.js';

async function inForm() {
  const form = await fixture<HTMLFormElement>(
    html`<form><demo-field name="city" label="City" required></demo-field></form>`,
  );
  return { form, field: form.querySelector('demo-field')!, submissions: recordSubmissions(form) };
}

describe('demo-field', () => {
  it('reports typing, with the form already up to date', async () => {
    const { form, field } = await inForm();
    const seen: unknown[] = [];
    field.addEventListener('demo-input', () => seen.push(formData(form).city));
    const changes = record(field, 'demo-change');
    field.focus();
    await type('Ås');
    await press('Tab');
    expect(seen).to.deep.equal(['Å', 'Ås']);
    expect(changes).to.deep.equal([{ value: 'Ås' }]);
  });

  it('submits on Enter, unless it is multi-line', async () => {
    const { field, submissions } = await inForm();
    field.focus();
    await press('a', 'Enter');
    field.multiline = true;
    await settle();
    field.focus();
    await press('End', 'Enter', 'b');
    expect(field.value).to.equal('a\nb');
    expect(submissions).to.deep.equal([{ city: 'a' }]);
  });

  it('holds its error back until a submission fails', async () => {
    const { form, field, submissions } = await inForm();
    expect(field.validity.valueMissing).to.be.true;
    expect(field.matches(':state(blank):not(:state(user-invalid))')).to.be.true;
    form.requestSubmit();
    await settle();
    expect(submissions).to.be.empty;
    expect(text(part(field, 'error'))).to.equal('Fill in this field.');
    expect(field.matches(':state(user-invalid)')).to.be.true;
  });

  it('asks the validator', async () => {
    const { field } = await inForm();
    field.validator = (value) => (value === 'Oslo' ? undefined : 'We only deliver to Oslo.');
    field.value = 'Bergen';
    expect(field.checkValidity()).to.be.false;
    await settle();
    expect(text(part(field, 'error'))).to.equal('We only deliver to Oslo.');
    field.value = 'Oslo';
    expect(field.reportValidity()).to.be.true;
  });

  it('counts and limits characters until the limit is removed', async () => {
    const field = await fixture<DemoField>(html`<demo-field max-length="3" value="Oslo"></demo-field>`);
    expect(field.validity.tooLong).to.be.true;
    expect(text(part(field, 'count'))).to.equal('4 / 3');
    field.removeAttribute('max-length');
    expect(field.maxLength).to.be.null;
    expect(field.checkValidity()).to.be.true;
  });

  it('returns to its value attribute and drops its error on reset', async () => {
    const { form, field } = await inForm();
    field.setAttribute('value', 'Oslo');
    field.value = '';
    field.checkValidity();
    form.reset();
    await settle();
    expect(formData(form)).to.deep.equal({ city: 'Oslo' });
    expect(field.matches(':state(user-invalid)')).to.be.false;
  });

  it('leaves the form alone while disabled', async () => {
    const { form, field } = await inForm();
    field.disabled = true;
    await settle();
    expect(formData(form)).to.deep.equal({});
    expect(form.checkValidity()).to.be.true;
  });

  it('offers suggestions', async () => {
    const field = await fixture(html`<demo-field .suggestions=${['Oslo', 'Bergen']}></demo-field>`);
    const { options } = inside<HTMLInputElement>(field, 'input').list!;
    expect([...options].map(({ value }) => value)).to.deep.equal(['Oslo', 'Bergen']);
  });

  it('is accessible', async () => {
    const { field } = await inForm();
    field.checkValidity();
    await fixture(
      html`<demo-field label="Note" max-length="80" multiline><span slot="hint">Optional</span></demo-field>`,
    );
    await expectAccessible();
  });
});
