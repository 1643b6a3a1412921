import { Bundler } from '../../bundle/bundle.js';
import { launchBrowser } from '../../host/browser.js';
import { Pipeline } from '../../pipeline.js';
import { loadProject, type SourceFlags } from '../../project/project.js';
import { count, note, table, warn } from '../shared/report.js';
import { findingsOf, type Finding } from './findings.js';
import { observeElements } from './observe-elements.js';

/** One row for all of an element's findings of one kind, where each would say the same. */
function rowsOf(findings: Finding[]): string[][] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const key = [finding.tag, finding.code, finding.message].join();
    groups.set(key, [...(groups.get(key) ?? []), finding]);
  }
  return [...groups.values()].map((group) => {
    const { tag, severity, code, message } = group[0] as Finding;
    const members = group.flatMap(({ member }) => member ?? []);
    const listed =
      members.slice(0, 6).join(', ') + (members.length > 6 ? ` and ${members.length - 6} more` : '');
    return [tag, severity, code, listed ? `${listed}: ${message}` : message];
  });
}

export async function check(flags: SourceFlags & { json?: boolean; strict?: boolean }): Promise<void> {
  const project = await loadProject(flags);
  const browser = await launchBrowser();
  try {
    // A story could hide what its element does when left to itself.
    const bare = { ...project, config: { ...project.config, stories: [], pages: [], generators: [] } };
    const generated = await new Pipeline(bare).generate();
    const bundled = await new Bundler(project, 'site').bundle(generated);
    warn([...generated.warnings, ...bundled.warnings]);
    note(`Opening ${count(generated.elements.length, 'element')}…`);
    const observations = await observeElements(browser, generated, bundled);

    const checked = generated.elements.flatMap(({ model }) => {
      const observation = observations.get(model.tag);
      return observation ? [{ model, observation }] : [];
    });
    const findings = checked.flatMap(({ model, observation }) => findingsOf(model, observation));
    const amounts = ['error', 'warning', 'note'].map(
      (severity) => [severity, findings.filter((each) => each.severity === severity).length] as const,
    );
    if (flags.json) {
      const elements = checked.map(({ model: { tag }, observation: { isDefined, error, args } }) => ({
        tag,
        defined: isDefined,
        ready: !error,
        knobs: Object.fromEntries(args.flatMap(({ name, control }) => (control ? [[name, control]] : []))),
      }));
      console.log(JSON.stringify({ elements, findings }, null, 2));
    } else {
      if (findings.length)
        console.log(`${table([['TAG', 'SEVERITY', 'KIND', 'FINDING'], ...rowsOf(findings)])}\n`);
      console.log(
        `${count(checked.length, 'element')}: ${amounts.map(([severity, amount]) => count(amount, severity)).join(', ')}.`,
      );
    }
    if (findings.some(({ severity }) => flags.strict || severity === 'error')) process.exitCode = 1;
  } finally {
    await browser.close();
  }
}
