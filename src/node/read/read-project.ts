import { reportingTo, UserError } from '../base/diagnostics.js';
import type { GiveWay } from '../base/progress.js';
import type { Project } from '../project/project.js';
import type { Contents } from './contents.js';
import type { Analysis } from './manifest/analyse-sources.js';
import { loadElements } from './manifest/load-elements.js';
import type { Readers } from './readers.js';
import { loadBoards } from './stories/boards.js';
import { applyKnobTags } from './stories/knob-tags.js';
import { loadComponents } from './stories/load-components.js';
import { readStorybook } from './storybook/read-storybook.js';
import { findLook } from './themes/find-look.js';

/** A story's tag may be unknown only because its element's file was skipped, so that is said too. */
function withSkipped<T>(analysis: Analysis | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const hasUnknownTag =
      error instanceof UserError && error.diagnostics.some(({ code }) => code === 'unknown-tag');
    throw hasUnknownTag ? new UserError(...error.diagnostics, ...(analysis?.skipped ?? [])) : error;
  }
}

export async function readProject(project: Project, readers: Readers, giveWay?: GiveWay): Promise<Contents> {
  try {
    const { elements, warnings, analysis, emptyError } = await loadElements(project, readers, giveWay);
    await giveWay?.();
    reportingTo(readers.onErrors, () => applyKnobTags(project, elements));
    const themes = await findLook(project, elements);
    const storybook =
      project.storybook && (await readStorybook(project, project.storybook, elements, giveWay));
    const found = withSkipped(analysis, () => loadComponents(project, elements, readers, storybook));
    const storybookWarnings = [...project.warnings, ...(storybook?.warnings ?? [])];
    // With no element, a fault in Storybook's files is the likelier reason for an empty catalog.
    if (emptyError && !found.components.length)
      throw new UserError(...storybookWarnings, ...emptyError.diagnostics);
    return {
      ...found,
      project,
      elements,
      analysis,
      storybook,
      stylesheets: themes.stylesheets,
      look: themes.look,
      boards: loadBoards(project, readers.onErrors),
      warnings: [...warnings, ...storybookWarnings, ...found.warnings, ...themes.warnings],
    };
  } finally {
    readers.types.finish();
  }
}
