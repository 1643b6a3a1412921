import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { PageDriver } from '../../src/node/commands/test/page-driver.js';
import { newPage } from '../support/browser.js';
import { inputCases } from '../support/input-cases.js';
import { traceOf } from '../support/input-trace.js';
import { repository } from '../support/project.js';

const contents = `import { simulateInput } from './src/browser/tester/input/simulated-input.js';
  window.simulateInput = simulateInput;`;
const script = buildSync({ stdin: { contents, resolveDir: repository }, bundle: true, write: false })
  .outputFiles[0].text;

test("the catalog's simulated input leaves the same events and state as the browser's own", async () => {
  const [realPage, simulatedPage] = await Promise.all([newPage({ locale: 'en-US' }), newPage()]);
  const driver = new PageDriver(realPage, undefined);
  const simulate = (action) => simulatedPage.evaluate((each) => window.simulateInput(each), action);
  for (const each of inputCases) {
    const [real, simulated] = await Promise.all([
      traceOf(realPage, each, (action) => driver.input(action)),
      traceOf(simulatedPage, each, simulate, script),
    ]);
    await driver.releasePointer();
    assert.ok(
      real.some(({ events }) => events.length),
      each.name,
    );
    assert.deepEqual({ [each.name]: simulated }, { [each.name]: real });
  }
  const unknown = { type: 'press', key: 'Esc' };
  await assert.rejects(driver.input(unknown), /Unknown key: "Esc"/);
  await assert.rejects(simulate(unknown), /Unknown key: "Esc"/);
});
