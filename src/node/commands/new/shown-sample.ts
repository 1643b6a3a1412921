import type { Sample } from '../../../model/samples.js';
import { UserError } from '../../base/diagnostics.js';
import { Bundler } from '../../bundle/bundle.js';
import { launchBrowser } from '../../host/browser.js';
import type { Pipeline } from '../../pipeline.js';
import type { Project } from '../../project/project.js';
import type { Component } from '../../read/stories/component.js';
import { observeElements } from '../shared/observe-elements.js';
import { note } from '../shared/report.js';

async function observe(
  project: Project,
  pipeline: Pipeline,
  component: Component,
): Promise<Sample | undefined> {
  const browser = await launchBrowser();
  try {
    const generated = await pipeline.generate();
    const bundled = await new Bundler(project, 'site').bundle(generated);
    const observations = await observeElements(browser, generated, bundled, [component]);
    return observations.get(component.tag ?? '')?.shown;
  } finally {
    await browser.close();
  }
}

/** The component's first story as the canvas shows it. Only a browser can tell which of several guesses that is. */
export async function shownSample(
  project: Project,
  pipeline: Pipeline,
  component: Component,
): Promise<Sample> {
  const first = component.stories[0]?.data ?? {};
  if (!first.alternatives) return first;
  try {
    return (await observe(project, pipeline, component)) ?? first;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    note(
      `${error.diagnostics[0]?.message} So this is the first guess at the story, which the catalog may not show.`,
    );
    return first;
  }
}
