import { diagnosticsOf } from '../../base/diagnostics.js';
import { literal } from '../../base/escape.js';
import { formatDiagnostic, formatWarnings } from '../../base/format-diagnostics.js';
import type { SiteFile } from '../../base/site-file.js';
import { Bundler } from '../../bundle/bundle.js';
import { registryCode } from '../../generate/registry-generator.js';
import { undefinedConstants } from '../../site/review-bundle.js';
import type { LiveProject, ProjectUpdate } from '../shared/live-project.js';

type Files = Map<string, SiteFile>;

interface Entry {
  registry: string;
  result: Promise<Files>;
  /** Unset while it is being made and when it has failed: any change may then be the one that matters. */
  dependsOn?(file: string): boolean;
}

/** A registry whose every use fails with this text, which the canvas shows in the story's place. */
function failedBundle(text: string): Files {
  const code = `export const preview = () => Promise.reject(new Error(${literal(text)}));
export const components = {}, componentOfTag = {}, others = [];`;
  return new Map([['registry.js', code]]);
}

/** Bundles a component when a canvas asks for it, with the same code as `build`, so that the two cannot disagree. */
export class DevBundles {
  private bundler: Bundler | undefined;
  private readonly logged = new Set<string>();
  private readonly entries = new Map<string, Entry>();
  /** The other components whose elements a component's stories have turned out to use. */
  private readonly neighbours = new Map<string, Set<string>>();

  constructor(
    private readonly live: LiveProject,
    private readonly log: (text: string) => void,
  ) {}

  get(componentId: string): Promise<Files> {
    const registry = this.registryOf(componentId);
    let entry = this.entries.get(componentId);
    if (entry?.registry !== registry) {
      const made: Entry = {
        registry,
        result: this.make(registry, (dependsOn) => (made.dependsOn = dependsOn)),
      };
      this.entries.set(componentId, (entry = made));
    }
    return entry.result;
  }

  include(componentId: string, neighbourId: string): void {
    this.neighbours.set(componentId, new Set([...(this.neighbours.get(componentId) ?? []), neighbourId]));
  }

  /** Forgets the bundles that an update has outdated, and gives their components' ids. */
  invalidate({ changed, isReset }: ProjectUpdate): string[] {
    if (isReset) this.bundler = undefined;
    const stale = [...this.entries].filter(
      ([id, { dependsOn, registry }]) =>
        isReset ||
        !dependsOn ||
        [...changed].some((file) => dependsOn(file)) ||
        registry !== this.registryOf(id),
    );
    for (const [id] of stale) this.entries.delete(id);
    return stale.map(([id]) => id);
  }

  private registryOf(componentId: string): string {
    const { generated } = this.live;
    if (!generated) return '';
    const isIncluded = ({ id }: { id: string }): boolean =>
      id === componentId || !!this.neighbours.get(componentId)?.has(id);
    const others = generated.components.filter((component) => !isIncluded(component)).map(({ id }) => id);
    return `${registryCode(generated, generated.components.filter(isIncluded))}\nexport const others = ${literal(others)};\n`;
  }

  private async make(devRegistry: string, onMade: (dependsOn: Entry['dependsOn']) => void): Promise<Files> {
    const { generated, project } = this.live;
    if (!generated) return failedBundle('The project has errors.');
    const bundler = (this.bundler ??= new Bundler(project, 'dev'));
    try {
      const bundled = await bundler.bundle(generated, devRegistry);
      const { files, inputs, dependsOn, warnings } = bundled;
      this.live.watch(inputs);
      onMade(dependsOn);
      // Each component's bundle would say the same of a file that they share.
      for (const text of formatWarnings([...warnings, ...undefinedConstants(bundled)])) {
        if (!this.logged.has(text)) this.log(text);
        this.logged.add(text);
      }
      return files;
    } catch (error) {
      const diagnostics = diagnosticsOf(error);
      const text = diagnostics.map((each) => formatDiagnostic(each, 'error', project.root)).join('\n\n');
      this.live.watch(diagnostics.flatMap(({ file }) => file ?? []));
      this.log(text);
      return failedBundle(text);
    } finally {
      this.live.watchSettings(await bundler.configFiles());
    }
  }
}
