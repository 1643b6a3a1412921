// Sets a published library up as the build found it should be. Only a catalog that has such a library loads this.
import type { Wrapper } from '../../model/look.js';
import { addons, knobs, type Addon, type Preview } from '../api/index.js';
import { applyTheme, runSteps, wrapPage, type FoundTheme, type Step } from './found-theme.js';
import { useLocalCopies } from './local-copies.js';
import { fallbackFaces, iconPlaceholder } from './missing-fonts.js';

interface Found {
  /** The first is the default. */
  themes: FoundTheme[];
  steps: Step[];
  wrappers: Wrapper[];
  localCopies: [remote: string, local: string][];
  missingFonts: string[];
  missingIconFonts: [tag: string, family: string][];
  pageFont: string;
  styles: string[];
}

function themeAddon(themes: FoundTheme[]): Addon<string> {
  const addon = addons.theme(
    Object.fromEntries(
      themes.map((theme) => [
        theme.name,
        {
          colorScheme: theme.isDark ? 'dark' : 'light',
          apply: (context) => applyTheme(theme, context.onCleanup),
        },
      ]),
    ),
  );
  // It starts at the library's default whatever the system prefers, so that a link shows everyone the same.
  const options = themes.map(({ name }) => name);
  const labels = options.map((name) =>
    name.replace(/^./, (first) => first.toUpperCase()).replaceAll('-', ' '),
  );
  return { ...addon, knob: knobs.select(options[0] ?? '', { options, labels }) };
}

export class Look {
  private prepared: Promise<void> | undefined;
  private themed: Promise<void> | undefined;
  private previewModule: Promise<{ default: Preview }> | undefined;

  constructor(private readonly found: Found) {}

  /** The project's preview, with the themes in its toolbar. It runs last, so that its own settings win. */
  preview(load: () => Promise<{ default?: Preview }>): Promise<{ default: Preview }> {
    this.previewModule ??= this.prepare()
      .then(load)
      .then(async (module) => ({ default: await this.withThemes(module.default ?? {}) }));
    return this.previewModule;
  }

  /** Sets the library up with its default theme, and offers no other. */
  async withoutMode(): Promise<void> {
    await this.prepare();
    const [usual] = this.found.themes;
    this.themed ??= usual && applyTheme(usual, () => undefined);
    await this.themed;
  }

  private async withThemes(preview: Preview): Promise<Preview> {
    const { themes } = this.found;
    // A preview that lists its addons has chosen its toolbar.
    if (themes.length > 1 && !preview.addons)
      return { ...preview, addons: [themeAddon(themes), ...addons.standard()] as Addon[] };
    await this.withoutMode();
    return preview;
  }

  private prepare(): Promise<void> {
    this.prepared ??= this.setUp();
    return this.prepared;
  }

  private async setUp(): Promise<void> {
    const { steps, wrappers, localCopies, missingFonts, missingIconFonts, pageFont, styles } = this.found;
    const font = pageFont && `@layer tagbook { html { font-family: ${pageFont} } }`;
    const sheets = [
      font,
      ...missingIconFonts.map(iconPlaceholder),
      fallbackFaces(missingFonts),
      ...styles,
    ].filter(Boolean);
    // Ahead of `canvasHead` and the preview's stylesheets, which win that way.
    document
      .getElementById('tagbook-layout')
      ?.after(
        ...sheets.map((textContent) => Object.assign(document.createElement('style'), { textContent })),
      );
    useLocalCopies(localCopies);
    await runSteps(steps);
    for (const wrapper of wrappers) wrapPage(wrapper);
  }
}
