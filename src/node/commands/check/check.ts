import type { Browser } from 'playwright-core';
import type { ElementModel } from '../../../model/elements.js';
import type { Observation } from '../../../model/observation.js';
import { Bundler } from '../../bundle/bundle.js';
import { launchBrowser } from '../../host/browser.js';
import { Pipeline } from '../../pipeline.js';
import { loadProject, type Project, type SourceFlags } from '../../project/project.js';
import { observeElements } from '../shared/observe-elements.js';
import { count, note, table, warn } from '../shared/report.js';
import { findingsOf, type Finding } from './findings.js';

interface Checked {
  model: ElementModel;
  observation: Observation;
}

const mostMembersNamed = 6;

function memberList(members: string[]): string {
  const named = members.slice(0, mostMembersNamed).join(', ');
  const more = members.length - mostMembersNamed;
  return more > 0 ? `${named} and ${more} more` : named;
}

/** Findings that differ only in their member share a row. */
function rowsOf(findings: Finding[]): string[][] {
  const groups = new Map<string, { finding: Finding; members: string[] }>();
  for (const finding of findings) {
    const key = [finding.tag, finding.code, finding.message].join();
    const group = groups.get(key) ?? { finding, members: [] };
    if (finding.member !== undefined) group.members.push(finding.member);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ finding, members }) => {
    const { tag, severity, code, message } = finding;
    return [tag, severity, code, members.length ? `${memberList(members)}: ${message}` : message];
  });
}

function printTable(checked: Checked[], findings: Finding[]): void {
  if (findings.length)
    console.log(`${table([['TAG', 'SEVERITY', 'KIND', 'FINDING'], ...rowsOf(findings)])}\n`);
  const amounts = ['error', 'warning', 'note'].map((severity) =>
    count(findings.filter((finding) => finding.severity === severity).length, severity),
  );
  console.log(`${count(checked.length, 'element')}: ${amounts.join(', ')}.`);
}

function printJson(checked: Checked[], findings: Finding[]): void {
  const elements = checked.map(({ model, observation }) => {
    const withKnobs = observation.args.filter(({ control }) => control);
    return {
      tag: model.tag,
      defined: observation.isDefined,
      ready: !observation.error,
      knobs: Object.fromEntries(withKnobs.map(({ name, control }) => [name, control])),
    };
  });
  console.log(JSON.stringify({ elements, findings }, null, 2));
}

async function openElements(project: Project, browser: Browser): Promise<Checked[]> {
  // Stories are left out, because one could hide what its element does when left to itself.
  const bare = {
    ...project,
    storybook: undefined,
    config: { ...project.config, stories: [], pages: [], generators: [] },
  };
  const generated = await new Pipeline(bare).generate();
  const bundled = await new Bundler(project, 'site').bundle(generated);
  warn([...generated.warnings, ...bundled.warnings]);
  note(`Opening ${count(generated.elements.length, 'element')}…`);
  const observations = await observeElements(browser, generated, bundled);
  return generated.elements.flatMap(({ model }) => {
    const observation = observations.get(model.tag);
    return observation ? [{ model, observation }] : [];
  });
}

export async function check(flags: SourceFlags & { json?: boolean; strict?: boolean }): Promise<void> {
  const project = await loadProject(flags);
  const browser = await launchBrowser();
  const checked = await openElements(project, browser).finally(() => browser.close());
  const findings = checked.flatMap(({ model, observation }) => findingsOf(model, observation));
  if (flags.json) printJson(checked, findings);
  else printTable(checked, findings);
  if (findings.some(({ severity }) => flags.strict || severity === 'error')) process.exitCode = 1;
}
