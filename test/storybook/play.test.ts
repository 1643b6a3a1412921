import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { equals, newPage, openShell } from '../support/browser.js';
import { built } from '../support/hosts.js';
import { makeProject, snapshot } from '../support/project.js';

const main =
  "export default { stories: ['../src/*.stories.js'], framework: '@storybook/web-components-vite' };";

const form = `import { html } from 'lit';
import { configure, expect, fireEvent, fn, isMockFunction, mocked, sb, screen, spyOn, userEvent, waitFor, within } from 'storybook/test';

configure({ testIdAttribute: 'data-qa' });
expect.extend({ toBeEven: (number) => ({ pass: number % 2 === 0, message: () => 'It is odd.' }) });
sb.mock('./api.js');
const user = userEvent.setup();
const { click } = userEvent;
const anyText = expect.any(String);
const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
const api = { load: () => 'real' };

export default {
  title: 'Form',
  args: { label: 'Save', onSave: fn() },
  render({ label, onSave }) {
    const save = ({ target: { parentNode } }) => {
      onSave(parentNode.querySelector('input').value);
      setTimeout(() => (parentNode.querySelector('output').textContent = 'Saved'), 200);
    };
    return html\`<div><label>Name <input data-qa="name" /></label><button @click=\${save}>\${label}</button><output></output></div>\`;
  },
};

export const Saves = {
  async play({ args, canvas, step, userEvent }) {
    await step('Fill in', () => userEvent.type(canvas.getByTestId('name'), 'Ada'));
    await click(canvas.getByRole('button'));
    await expect(args.onSave).toHaveBeenCalledTimes(1);
    expect(args.onSave).toHaveBeenCalledWith(anyText);
    await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent('Saved'));
    await canvas.findByText('Saved');
  },
};

export const Composed = {
  async play(context) {
    await Saves.play(context);
    await user.clear(within(context.canvasElement).getByLabelText('Name'));
    fireEvent.change(context.canvas.getByLabelText('Name'), { target: { value: 'Bo' } });
    expect(context.canvas.getByLabelText('Name')).not.toHaveValue('Ada');
  },
};

export const Matchers = {
  argTypes: { onClose: { action: 'closed' } },
  beforeEach: () => void spyOn(api, 'load').mockReturnValue('fake'),
  async play({ args }) {
    expect(2).toBeEven();
    expect({ a: 1, b: 2 }).toEqual(expect.objectContaining({ a: 1 }));
    await expect(Promise.resolve(1)).resolves.not.toBe(2);
    await expect(Promise.reject(new Error('No'))).rejects.toThrow('No');
    expect([1, 2]).to.include.members([1]);
    expect(isMockFunction(mocked(api.load))).to.be.true;
    expect(api.load()).toBe('fake');
    args.onClose();
    expect(args.onClose).toHaveBeenCalledOnce();
  },
};

export const Restored = { play: () => expect(api.load()).toBe('real') };

export const Mounts = {
  async play({ args, canvasElement, mount }) {
    expect(canvasElement).toBeEmptyDOMElement();
    args.label = 'Late';
    const canvas = await mount();
    expect(canvas.getByRole('button')).toHaveTextContent('Late');
  },
};

export const Fails = {
  async play({ canvas, step }) {
    await step('Look', async () => {
      await waitFor(() => expect(canvas.getByRole('button')).toBeDisabled(), { timeout: 100 });
    });
  },
};

export const Uncaught = { play: async () => { setTimeout(() => { throw new Error('Stray'); }); await sleep(20); } };
export const Ignored = { ...Uncaught, parameters: { test: { dangerouslyIgnoreUnhandledErrors: true } } };

export const Types = { tags: ['!test'], play: ({ canvas }) => userEvent.type(canvas.getByRole('textbox'), 'x'.repeat(500), { delay: 20 }) };
export const Sleeps = {
  tags: ['!test'],
  async play() {
    await userEvent.tab();
    await sleep(1500);
    await userEvent.type(screen.getByRole('textbox'), 'stray');
  },
};

export const Still = {
  async beforeEach({ canvas, step }) {
    await step('Nothing', () => undefined);
    await waitFor(() => undefined).then(() => canvas.queryByRole('button'));
  },
};
`;

const plain = `import { expect } from '@storybook/jest';
import { userEvent, within } from '@storybook/testing-library';
export default { title: 'Plain', render: () => '<button>Go</button>' };
export const Still = {};
export const Wide = { play: () => expect([innerWidth, innerHeight]).toEqual([1200, 900]) };
export const Played = { async play({ canvasElement }) {
  await userEvent.click(within(canvasElement).getByText('Go'));
  expect(document.activeElement).toHaveTextContent('Go');
} };
`;

const access = `export default { title: 'Access', render: () => '<button></button>', parameters: { a11y: { test: 'error' } } };
export const Fails = {};
export const Todo = { parameters: { a11y: { test: 'todo' } } };
export const Off = { parameters: { a11y: { test: 'off' } } };
export const Disabled = { parameters: { a11y: { disable: true } } };
export const Rule = { parameters: { a11y: { config: { rules: [{ id: 'button-name', enabled: false }] } } } };
export const Options = { parameters: { a11y: { options: { runOnly: ['image-alt'] } } } };
`;

const project = makeProject({
  '.storybook/main.js': main,
  'src/form.stories.js': form,
  'src/plain.stories.js': plain,
  'src/access.stories.js': access,
});

describe('play in the catalog', () => {
  let site;
  before(async () => ({ site } = await built(project)));

  const open = (id) => openShell(`${site}#/story/${id}`);
  const go = (shell, id) => shell.page.evaluate((id) => (location.hash = `#/story/${id}`), id);
  const steps = ({ page }) =>
    page
      .locator('tagbook-dock')
      .evaluate((dock) =>
        dock.canvas.steps?.items.map(({ title, badge }) => (badge === 'failed' ? `✗ ${title}` : title)),
      );
  const endsWith = (shell, text) => equals(async () => (await steps(shell))?.at(-1), text);
  const passes = (shell) => endsWith(shell, 'All steps passed');
  const typed = (shell) => shell.canvas.locator('input').inputValue();

  it('lists each step once, in words', async () => {
    const shell = await open('form--saves');
    await equals(
      () => steps(shell),
      [
        'Step: Fill in',
        'Type “Ada” in <input> “Name”',
        'Click <button> “Save”',
        'Expect onSave to have been called 1 time',
        'Expect onSave to have been called with a match for String',
        'Wait for <output> “Saved” to have text content “Saved”',
        'Find text “Saved”',
        'All steps passed',
      ],
    );
    await shell.page.getByRole('tab', { name: /Events/ }).click();
    await shell.page.getByRole('tabpanel').getByText('onSave').waitFor();
  });

  it('plays one story after another, with the spies reset', async () => {
    const shell = await open('form--still');
    for (const id of ['saves', 'composed', 'matchers', 'restored', 'mounts', 'ignored']) {
      await go(shell, `form--${id}`);
      await passes(shell);
      await go(shell, 'plain--still');
      await endsWith(shell, undefined);
    }
  });

  it('lists a failure, and leaves the story on the canvas', async () => {
    const shell = await open('form--fails');
    await equals(
      async () => (await steps(shell))?.slice(0, 2),
      ['✗ Step: Look', '✗ Wait for <button> “Save” to be disabled'],
    );
    assert.match((await steps(shell))[2], /^✗ .*Received element is not disabled/s);
    assert.ok(await shell.canvas.getByRole('button').isVisible());
    await go(shell, 'form--uncaught');
    await endsWith(shell, '✗ Stray');
  });

  it('plays again on request, and not when a knob changes', async () => {
    const shell = await open('form--saves');
    await passes(shell);
    await shell.canvas.locator('input').fill('Mine');
    await shell.knob('arg.label').fill('Keep');
    await shell.canvas.getByText('Keep').waitFor();
    await shell.status();
    assert.equal(await typed(shell), 'Mine');
    await shell.page.getByRole('button', { name: 'Play again' }).click();
    await equals(() => typed(shell), 'Ada');
    await passes(shell);
  });

  for (const id of ['types', 'sleeps'])
    it(`keeps a play that ${id} from the next story`, async () => {
      const shell = await open(`form--${id}`);
      await shell.canvas.locator('input:focus').waitFor();
      await go(shell, 'form--restored');
      await passes(shell);
      await shell.canvas.locator('input').focus();
      await shell.page.waitForTimeout(2000);
      assert.equal(await typed(shell), '');
      assert.equal((await steps(shell)).length, 2);
    });

  it('loads the tools only for a story with `play`, and the spies only where they are imported', async () => {
    const loadedBy = async (id) => {
      const page = await newPage();
      const urls = [];
      page.on('request', (request) => urls.push(request.url()));
      await page.goto(`${site}iframe.html?id=${id}`);
      await page.locator('html[data-status=ready]').waitFor();
      return ['spies', 'testing'].filter((name) => urls.some((url) => url.includes(`storybook-${name}`)));
    };
    assert.deepEqual(await loadedBy('plain--still'), []);
    assert.deepEqual(await loadedBy('form--still'), ['spies']);
    assert.deepEqual(await loadedBy('plain--played'), ['spies', 'testing']);
  });
});

describe('play under tagbook test', () => {
  it('gives the verdicts of the catalog, and the same pictures twice', async () => {
    const { stdout, stderr } = await project.tagbook('test', '--update');
    const verdicts = [...stderr.matchAll(/\] (ok|FAIL) +(\S+)\/default/g)];
    const failed = verdicts.filter(([, verdict]) => verdict === 'FAIL').map(([, , id]) => id);
    assert.deepEqual(failed.sort(), ['access--fails', 'form--fails', 'form--uncaught'], stderr);
    assert.match(stdout, /15 passed, 3 failed/);
    assert.doesNotMatch(stderr, /form--types/);
    assert.match(stderr, /warning \[axe-button-name\] access--todo/);
    const line = form.split('\n').findIndex((text) => text.includes('toBeDisabled')) + 1;
    assert.match(stderr, new RegExp(`src/form.stories.js:${line}:`));
    assert.match(project.read('snapshots/chromium/form/saves/default.json'), /Saved/);

    const pictures = snapshot(project.path('snapshots'));
    project.remove('snapshots');
    await project.tagbook('test', '--update');
    assert.deepEqual(snapshot(project.path('snapshots')), pictures);
  });
});
