import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { click, expectAccessible, fixture, nextEvent, part, press, settle } from '../shared/testing.js';
import './dialog.js';
import type { DemoDialog } from './dialog.js';

const openDialog = () =>
  fixture<DemoDialog>(
    html` <demo-dialog heading="Delete the file?" style="--demo-transition: 0s" open>
      This cannot be undone.
      <button slot="footer">Delete</button>
    </demo-dialog>`,
  );

const isModal = (dialog: DemoDialog) => part(dialog, 'dialog').matches(':modal');
const clickBackdrop = () => sendMouse({ type: 'click', position: [2, 2] });

describe('demo-dialog', () => {
  it('is modal, and gives the focus back', async () => {
    const opener = await fixture(html`<button>Open</button>`);
    opener.focus();
    const dialog = await openDialog();
    expect(isModal(dialog)).to.be.true;
    expect(opener.matches(':focus')).to.be.false;
    dialog.close();
    await nextEvent(dialog, 'demo-close');
    expect(opener.matches(':focus')).to.be.true;
  });

  it('reports its return value in an event that does not bubble', async () => {
    const dialog = await openDialog();
    dialog.close('delete');
    const event = await nextEvent(dialog, 'demo-close');
    expect(event.detail).to.deep.equal({ returnValue: 'delete' });
    expect(event.bubbles).to.be.false;
  });

  const dismissals = {
    Escape: () => press('Escape'),
    'the close button': (dialog: DemoDialog) => click(part(dialog, 'close-button')),
    'the backdrop': clickBackdrop,
  };
  for (const [name, dismiss] of Object.entries(dismissals)) {
    it(`is dismissed by ${name}, forgetting an earlier answer`, async () => {
      const dialog = await openDialog();
      dialog.close('delete');
      await nextEvent(dialog, 'demo-close');
      dialog.show();
      await settle();
      const [event] = await Promise.all([nextEvent(dialog, 'demo-close'), dismiss(dialog)]);
      expect(event.detail).to.deep.equal({ returnValue: '' });
      expect(dialog.open).to.be.false;
    });
  }

  it('stays open on a click inside', async () => {
    const dialog = await openDialog();
    await click(part(dialog, 'body'));
    expect(isModal(dialog)).to.be.true;
  });

  it('stays open when it is not dismissible', async () => {
    const dialog = await openDialog();
    dialog.setAttribute('dismissible', 'false');
    await settle();
    await press('Escape', 'Escape');
    await clickBackdrop();
    expect(isModal(dialog)).to.be.true;
    expect(dialog.shadowRoot!.querySelector('button')).to.be.null;
  });

  it('is still modal after being moved', async () => {
    const dialog = await openDialog();
    dialog.parentElement!.append(dialog);
    await settle();
    expect(isModal(dialog)).to.be.true;
  });

  it('is accessible', async () => {
    await openDialog();
    await expectAccessible();
  });
});
