import assert from 'node:assert/strict';
import { eventually } from '../support/project.js';
import type { Driver } from './driver.js';

const patience = 20_000;

/** What a person does on a site, in any browser. Selectors are those of probe.js. */
export function visitorOf(driver: Driver, site: string) {
  const all = (selector, text = '') => `tour.findAll(${JSON.stringify(selector)}, ${JSON.stringify(text)})`;
  const until = (expression) =>
    eventually(
      async () => assert.ok(await driver.evaluate(expression), `Never true: ${expression}`),
      patience,
    );
  const sees = (selector, text?) => until(`${all(selector, text)}.length > 0`);
  return {
    driver,
    until,
    sees,
    read: (selector, property) => driver.evaluate(`${all(selector)}.map((each) => each.${property})`),
    ready: () => sees('tagbook-story >> .canvas.ready'),
    linkHas: (text) => until(`location.hash.includes(${JSON.stringify(text)})`),
    async open(link, document = '') {
      await driver.goto('about:blank');
      await driver.goto(`${site}${document}#/${link}`);
    },
    async click(selector, text?) {
      await sees(selector, text);
      const [x, y] = (await driver.evaluate(`tour.centreOf(${all(selector, text)}[0])`)) as number[];
      await driver.click(x, y);
    },
  };
}

export type Visitor = ReturnType<typeof visitorOf>;
