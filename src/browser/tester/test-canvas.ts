// The canvas under `tagbook test`. The page that holds it calls `runScenario` once, or `listScenarios`.
import type { Json } from '../../model/elements.js';
import type { Size } from '../../model/messages.js';
import type { Failure, InputAction, Outcome, ScenarioJob, ScenarioList } from '../../model/scenarios.js';
import { findViolations } from '../api/addons/axe.js';
import { isPlainData } from '../../model/choose-knob.js';
import type { Preview } from '../api/preview.js';
import type { AnyStory } from '../api/story/story.js';
import { printValue } from '../base/print-value.js';
import { delay } from '../base/real-time.js';
import { Canvas } from '../canvas/canvas.js';
import { importRegistry } from '../canvas/elements/library.js';
import { scenariosOf } from '../canvas/session/scenarios.js';
import { clock } from './clock.js';
import { focused } from './flat-tree.js';
import { failureOf, ScenarioPlayer } from './player.js';
import { queries } from './queries.js';
import { accessibilityTree } from './roles.js';

export interface TestHost {
  input(action: InputAction): Promise<unknown>;
  resize(size: Size): void;
  capture(): Promise<unknown>;
}

/** A module's top-level `await` may never end. */
const loadingPatience = 30_000;
const tallestPicture = 4000;
/** Storybook tests a story with no viewport at this size, and its `play` may rely on the layout there. */
const storybookSize = { width: 1200, height: 900 };

async function listScenarios(componentIds: string[]): Promise<ScenarioList> {
  const givingUp = delay(loadingPatience).then(() => undefined);
  const loaded = <T>(loading: Promise<T> | undefined): Promise<T | undefined> =>
    Promise.race([loading, givingUp]).catch(() => undefined);
  const registry = await loaded(importRegistry(''));
  const preview = ((await loaded(registry?.preview()))?.default ?? {}) as Preview;
  const listOf = (story: Pick<AnyStory, 'scenarios'>): ScenarioList['others'] =>
    scenariosOf(preview, story).map(({ id, name, timeout }) => ({ id, name, timeout }));
  const list: ScenarioList = { byStory: {}, others: listOf({}), unloaded: [] };
  const add = async (componentId: string): Promise<void> => {
    const module = await loaded(registry?.components[componentId]?.());
    // A file that cannot load gets the scenarios of any other story, and fails each with its error.
    if (!module) list.unloaded.push(componentId);
    // Adapted stories have no scenarios of their own.
    for (const entry of module?.default.stories ?? [])
      if ('story' in entry) list.byStory[entry.id] = listOf(entry.story);
  };
  await Promise.all(componentIds.map(add));
  return list;
}

function jsonOf(value: unknown): Json {
  if (isPlainData(value)) return value as Json;
  return value instanceof Date ? value.toJSON() : printValue(value);
}

function asJson(values: object): Record<string, Json> {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, jsonOf(value)]));
}

function paintOver(selectors: readonly string[]): void {
  for (const element of selectors.flatMap(queries.getAllBySelector)) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const mask = document.createElement('div');
    Object.assign(mask, { popover: 'manual', ariaHidden: 'true', className: 'tagbook-mask' });
    document.body.append(mask);
    mask.style.cssText = `inset: ${top}px auto auto ${left}px; width: ${width}px; height: ${height}px; margin: 0; padding: 0; border: 0; background: #f0f`;
    mask.showPopover();
  }
}

/** A page cannot stop the caret from blinking, so it would be in some pictures and not in others. */
function hideCaret(): void {
  const field = focused();
  field?.style.setProperty('caret-color', 'transparent', 'important');
  for (const animation of field?.getAnimations() ?? [])
    if ((animation as CSSTransition).transitionProperty === 'caret-color') animation.cancel();
}

async function takePicture(canvas: Canvas, masks: readonly string[], host: TestHost): Promise<void> {
  const { scrollHeight } = document.documentElement;
  if (!canvas.modes?.size?.height && scrollHeight > innerHeight)
    host.resize({ width: innerWidth, height: Math.min(scrollHeight, tallestPicture) });
  hideCaret();
  paintOver(masks);
  await host.capture();
  for (const mask of document.querySelectorAll('.tagbook-mask')) mask.remove();
}

async function play(
  canvas: Canvas,
  { storyId, scenario, timeout }: ScenarioJob,
): Promise<Failure | undefined> {
  const played = canvas.show(storyId, { scenario: scenario.id });
  const isLate = await Promise.race([played.then(() => false), delay(timeout).then(() => true)]);
  if (canvas.player?.failure) return canvas.player.failure;
  if (canvas.error) return failureOf(canvas.error);
  const isInStoryPlay = canvas.player instanceof ScenarioPlayer && canvas.player.isInStoryPlay;
  const advice = isInStoryPlay
    ? "The story's play function was still running. See test.timeout in the config."
    : 'Time stands still in a scenario: wait with tester.pump() or tester.settle().';
  return isLate ? { message: `It did not finish in ${timeout} ms. ${advice}` } : undefined;
}

async function runScenario(job: ScenarioJob, host: TestHost): Promise<Outcome> {
  const canvas: Canvas = new Canvas((report) => {
    if (report.type !== 'viewport') return;
    const size = report.size ?? (canvas.session?.story.adapter && storybookSize);
    if (size) host.resize(size);
  });
  canvas.input = host.input;
  const early = await play(canvas, job);
  const { player, session, stage } = canvas;
  for (const kind of ['hint', 'toast'] as const) stage.say(kind, '');
  await takePicture(canvas, [...job.masks, ...(session?.scenario?.masks ?? [])], host);
  // The browser reports a rejection some time after it happens.
  const failure = early ?? player?.failure;
  const tree = accessibilityTree(stage.element);
  // axe needs timers that run. The story's own stay where they are.
  clock.mode = 'off';
  const { options, verdict } = session?.story.accessibility ?? {};
  const isChecked = job.checksAccessibility && !failure && verdict !== 'off';
  const violations = isChecked ? await findViolations(stage.element, options) : [];
  const given = session?.inputs.filter(({ source }) => source.given && source.model) ?? [];
  return {
    steps: player?.steps ?? [],
    failure,
    warnings: player instanceof ScenarioPlayer ? player.warnings : [],
    args: asJson(Object.fromEntries(given.map(({ name }) => [name, player?.args[name]]))),
    modes: asJson(session?.story.modes ?? {}),
    threshold: session?.scenario?.threshold,
    accessibilityTree: tree,
    accessibilityVerdict: verdict,
    violations: violations.map(({ rule, help, html }) => ({ rule, help, html })),
  };
}

export const testCanvas = { listScenarios, runScenario };
Object.assign(window, { testCanvas });
