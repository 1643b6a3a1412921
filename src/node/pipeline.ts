import type { Board } from '../model/board.js';
import type { Project } from './config/project.js';
import { UserError, type Diagnostic } from './diagnostics.js';
import { docsFiles } from './docs/docs-files.js';
import type { Cache } from './files/cache.js';
import type { Analysis } from './manifest/analyse-sources.js';
import { loadElements, makeReaders, type Readers, type SourcedElement } from './manifest/load-elements.js';
import { runGenerators, type GeneratedFiles, type Memo } from './generate/run-generators.js';
import type { SiteFiles } from './site/site-files.js';
import { loadBoards } from './stories/boards.js';
import type { Component, Page } from './stories/component.js';
import { applyKnobTags } from './stories/knob-tags.js';
import { loadComponents } from './stories/load-components.js';
import type { ThemeStylesheet } from './themes/own-theme.js';
import { findThemes } from './themes/theme-stylesheets.js';

/** Everything that is known of a project before any code is generated. */
export interface Contents {
  project: Project;
  elements: SourcedElement[];
  components: Component[];
  pages: Page[];
  boards: Board[];
  stylesheets: ThemeStylesheet[];
  analysis?: Analysis;
  warnings: Diagnostic[];
}

export interface Generated extends Contents {
  files: GeneratedFiles;
  docs: SiteFiles;
}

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

/** From sources and manifests to generated files, in memory. A second run redoes only what has changed. */
export class Pipeline {
  private readonly readers: Readers;
  private readonly memo: Memo = new Map();

  constructor(readonly project: Project) {
    this.readers = makeReaders(project);
  }

  async read(): Promise<Contents> {
    const { project, readers } = this;
    try {
      const { elements, warnings, analysis, emptyError } = await loadElements(project, readers);
      applyKnobTags(project, elements);
      const found = withSkipped(analysis, () => loadComponents(project, elements, readers));
      if (emptyError && !found.components.length) throw emptyError;
      const themes = await findThemes(project, elements);
      return {
        ...found,
        project,
        elements,
        analysis,
        stylesheets: themes.stylesheets,
        boards: loadBoards(project),
        warnings: [...warnings, ...found.warnings, ...themes.warnings],
      };
    } finally {
      readers.types.finish();
    }
  }

  async generate(docsCache?: Cache<string>): Promise<Generated> {
    const contents = await this.read();
    return {
      ...contents,
      docs: docsFiles(contents, docsCache),
      files: await runGenerators(contents, this.memo),
    };
  }
}
