// The stops of the tour. Each ends on something worth a picture.
import assert from 'node:assert/strict';
import type { Visitor } from './visitor.js';

export type Stop = (visitor: Visitor) => Promise<unknown>;

const knob = (key) => `tagbook-knob[data-key="${key}"] >> #control`;
const canvasReady = 'iframe >> html[data-status=ready]';

export const stops: Record<string, Stop> = {
  async home({ open, sees }) {
    await open('');
    await sees('h1');
  },
  async search({ open, click, driver, sees, until, linkHas }) {
    await open('');
    await click('input[type=search]');
    await driver.type('switch');
    // The tree has a row of that name too, which moves when the results arrive.
    await until(`!tour.findAll('[role=treeitem]', 'Badge').length`);
    await click('[role=treeitem]', 'Switch');
    await linkHas('demo-switch');
    await sees('iframe >> demo-switch');
  },
  async knobs({ open, ready, click, driver, sees, linkHas }) {
    await open('story/demo-switch--default');
    await ready();
    await click(knob('arg.checked'));
    await sees('iframe >> demo-switch:not([checked])');
    await click(knob('slot.default'));
    await driver.type('Zz');
    await sees('iframe >> demo-switch', 'Zz');
    await linkHas('Zz');
  },
  async events({ open, ready, click, sees, linkHas }) {
    await open('story/demo-counter--default');
    await ready();
    await click('iframe >> button', 'Add');
    await linkHas('arg.value');
    await click('[role=tab]', 'Events');
    await sees('[role=log]', 'demo-change');
  },
  async code({ open, ready, click, sees }) {
    await open('story/demo-button--primary');
    await ready();
    await click('[role=tab]', 'Code');
    await sees('tagbook-code >> pre', '<demo-button');
  },
  async history({ open, ready, driver, sees, until }) {
    await open('story/demo-counter--default');
    await ready();
    await driver.evaluate(`location.hash = '#/story/demo-badge--default'`);
    await sees('iframe >> demo-badge');
    await driver.evaluate('history.back()');
    await until(`location.hash === '#/story/demo-counter--default'`);
    await sees('iframe >> demo-counter');
  },
  async modes({ open, ready, until, sees }) {
    await open('story/demo-counter--default?mode.theme=dark&mode.viewport=375x667&mode.zoom=2');
    await ready();
    await sees('iframe >> demo-counter');
    await until(`tour.findAll('tagbook-story >> iframe')[0].contentWindow.innerWidth === 375`);
  },
  async grid({ open, sees }) {
    await open('story/demo-badge--default?grid.columns=mode.theme');
    await sees(`tagbook-variants >> ${canvasReady}`);
  },
  async docs({ open, sees }) {
    await open('docs/demo-counter');
    await sees(`tagbook-docs >> ${canvasReady}`);
    await sees('tagbook-docs >> tagbook-knob');
  },
  async 'docs-overlay'({ open, sees, click, until }) {
    await open('docs/demo-dialog');
    await sees(`tagbook-docs >> ${canvasReady}`);
    await sees('iframe >> dialog[open]');
    await click('iframe >> demo-button', 'Keep it');
    await until(`!tour.findAll('iframe >> dialog[open]').length`);
    await click(knob('arg.open'));
    await sees('iframe >> dialog[open]');
  },
  async tokens({ open, sees }) {
    await open('docs/tokens');
    await sees('.swatch');
  },
  async share({ open, ready, click, sees }) {
    await open('story/demo-counter--default');
    await ready();
    await click('button', 'Share');
    await sees('dialog[open]');
  },
  async board({ open, ready, click, sees, driver }) {
    await open('story/demo-counter--default');
    await ready();
    await click('button', 'Pin');
    await click('dialog[open] >> button', 'Pin it');
    await click('dialog[open] >> a');
    await sees(`tagbook-pin >> ${canvasReady}`);
    await open(String(await driver.evaluate('location.hash')).slice('#/'.length));
    await sees(`tagbook-pin >> ${canvasReady}`);
  },
  async embed({ open, sees }) {
    await open('story/demo-counter--default', 'embed.html');
    await sees('html[data-status=ready] demo-counter');
  },
  async phone({ open, ready, driver }) {
    await driver.resize(390, 800);
    await open('story/demo-switch--default');
    await ready();
    assert.ok(
      await driver.evaluate('document.documentElement.scrollWidth <= innerWidth'),
      'It scrolls sideways.',
    );
  },
};

/** Plays a scenario in the catalog, where it must pass as it does under `tagbook test`. */
export function scenarioStop(storyId: string, scenarioId: string): Stop {
  return async ({ open, until, read }) => {
    await open(`story/${storyId}?scenario=${scenarioId}`);
    await until(
      `tour.findAll('.failed').length || tour.findAll('[role=tabpanel]', 'The scenario passed').length`,
    );
    assert.doesNotMatch(String(await read('[role=tabpanel]', 'textContent')).replace(/\s+/g, ' '), /failed/);
  };
}
