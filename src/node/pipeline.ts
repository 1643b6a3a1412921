import type { Project } from './config/project.js';
import type { Diagnostic } from './diagnostics.js';
import type { Analysis } from './manifest/analyse-sources.js';
import { loadElements, makeReaders, type Readers, type SourcedElement } from './manifest/load-elements.js';
import { findThemeStylesheets, type ThemeStylesheet } from './manifest/theme-stylesheets.js';
import { runGenerators, type GeneratedFiles, type Memo } from './generate/run-generators.js';
import type { Component, Page } from './stories/component.js';
import { loadComponents } from './stories/load-components.js';

/** Everything that is known of a project before any code is generated. */
export interface Contents {
  project: Project;
  elements: SourcedElement[];
  components: Component[];
  pages: Page[];
  stylesheets: ThemeStylesheet[];
  analysis?: Analysis;
  warnings: Diagnostic[];
}

export interface Generated extends Contents {
  files: GeneratedFiles;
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
      const found = loadComponents(project, elements, readers.types);
      if (emptyError && !found.components.length) throw emptyError;
      const stylesheets = findThemeStylesheets(project, elements);
      return {
        ...found,
        project,
        elements,
        analysis,
        stylesheets,
        warnings: [...warnings, ...found.warnings],
      };
    } finally {
      readers.types.finish();
    }
  }

  async generate(): Promise<Generated> {
    const contents = await this.read();
    return { ...contents, files: await runGenerators(contents, this.memo) };
  }
}
