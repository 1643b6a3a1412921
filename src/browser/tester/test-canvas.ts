// The canvas under `tagbook test`. The page that holds it calls `runScenario` once, or `listScenarios`.
import type { Json } from '../../model/elements.js';
import type { Size } from '../../model/messages.js';
import type { InputAction, Outcome, ScenarioJob, ScenarioList } from '../../model/scenarios.js';
import { findViolations } from '../addons/axe.js';
import { Canvas } from '../canvas/canvas.js';
import { importRegistry } from '../canvas/library.js';
import { printValue } from '../canvas/print-value.js';
import { delay } from '../canvas/real-time.js';
import { scenariosOf } from '../canvas/scenarios.js';
import { isPlainData } from '../knobs/infer-knob.js';
import type { Preview } from '../story/preview.js';
import type { AnyStory } from '../story/story.js';
import { clock } from './clock.js';
import { failureOf } from './player.js';
import { queries } from './queries.js';
import { accessibilityTree } from './roles.js';

export interface TestHost {
  input(action: InputAction): Promise<unknown>;
  resize(size: Size): void;
  capture(): Promise<unknown>;
}

async function listScenarios(componentIds: string[]): Promise<ScenarioList> {
  const registry = await importRegistry('');
  const preview = ((await registry.preview().catch(() => undefined))?.default ?? {}) as Preview;
  const listOf = (story: Pick<AnyStory, 'scenarios'>): ScenarioList['others'] =>
    scenariosOf(preview, story).map(({ id, name }) => ({ id, name }));
  const byStory: ScenarioList['byStory'] = {};
  // A file that cannot load gets the scenarios of any other story, and fails each with its error.
  for (const result of await Promise.allSettled(componentIds.map((id) => registry.components[id]?.()))) {
    for (const { id, story } of (result.status === 'fulfilled' && result.value?.default.stories) || [])
      byStory[id] = listOf(story);
  }
  return { byStory, others: listOf({}) };
}

function asJson(values: object): Record<string, Json> {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([name, value]) => [
      name,
      isPlainData(value) ? value : value instanceof Date ? value.toJSON() : printValue(value),
    ]),
  );
}

function paintOver(selectors: readonly string[]): void {
  for (const element of selectors.flatMap(queries.getAllBySelector)) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const mask = document.body.appendChild(
      Object.assign(document.createElement('div'), {
        popover: 'manual',
        ariaHidden: 'true',
        className: 'tagbook-mask',
      }),
    );
    mask.style.cssText = `inset: ${top}px auto auto ${left}px; width: ${width}px; height: ${height}px; margin: 0; padding: 0; border: 0; background: #f0f`;
    mask.showPopover();
  }
}

async function runScenario(job: ScenarioJob, host: TestHost): Promise<Outcome> {
  let hasHeight = false;
  const canvas = new Canvas((report) => {
    if (report.type !== 'viewport' || !report.size) return;
    hasHeight = !!report.size.height;
    host.resize(report.size);
  });
  canvas.input = host.input;
  const played = canvas.show(job.storyId, { scenario: job.scenario.id });
  const isLate = await Promise.race([played.then(() => false), delay(job.timeout).then(() => true)]);
  const { player, session } = canvas;
  const lateness = {
    message: `It did not finish in ${job.timeout} ms. Time stands still in a scenario: wait with tester.pump() or tester.settle().`,
  };
  const failure = player?.failure ?? (isLate ? lateness : canvas.error ? failureOf(canvas.error) : undefined);

  const { scrollHeight } = document.documentElement;
  if (!hasHeight && scrollHeight > innerHeight)
    host.resize({ width: innerWidth, height: Math.min(scrollHeight, 4000) });
  if (!failure) for (const kind of ['hint', 'toast'] as const) canvas.stage.say(kind, '');
  paintOver([...job.masks, ...(session?.scenario?.masks ?? [])]);
  await host.capture();
  for (const mask of document.querySelectorAll('.tagbook-mask')) mask.remove();
  // axe needs timers that run. The story's own stay where they are.
  clock.mode = 'off';
  const violations = job.checksAccessibility && !failure ? await findViolations(canvas.stage.element) : [];
  return {
    steps: player?.steps ?? [],
    failure,
    args: asJson(
      Object.fromEntries(
        session?.inputs
          .filter(({ isSet, source }) => isSet && source.model)
          .map(({ name }) => [name, player?.args[name]]) ?? [],
      ),
    ),
    modes: asJson(session?.story.modes ?? {}),
    threshold: session?.scenario?.threshold,
    accessibilityTree: accessibilityTree(canvas.stage.element),
    violations: violations.map(({ rule, help, html }) => ({ rule, help, html })),
  };
}

export const testCanvas = { listScenarios, runScenario };
Object.assign(window, { testCanvas });
