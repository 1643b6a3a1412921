import type { Board } from '../../model/board.js';
import type { Diagnostic } from '../base/diagnostics.js';
import type { Project } from '../project/project.js';
import type { Analysis } from './manifest/analyse-sources.js';
import type { SourcedElement } from './manifest/load-elements.js';
import type { Component, Page } from './stories/component.js';
import type { StorybookContents } from './storybook/read-storybook.js';
import type { Look, ThemeStylesheet } from './themes/look.js';

/** Everything that is known of a project before any code is generated. */
export interface Contents {
  project: Project;
  elements: SourcedElement[];
  components: Component[];
  pages: Page[];
  boards: Board[];
  stylesheets: ThemeStylesheet[];
  look: Look;
  analysis?: Analysis;
  storybook?: StorybookContents;
  warnings: Diagnostic[];
}
