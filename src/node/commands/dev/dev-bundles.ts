import { diagnosticsOf } from '../../base/diagnostics.js';
import { literal } from '../../base/escape.js';
import { formatDiagnostic, formatWarnings } from '../../base/format-diagnostics.js';
import type { SiteFile } from '../../base/site-file.js';
import { Bundler, type Bundle } from '../../bundle/bundle.js';
import { registryCode } from '../../generate/registry-generator.js';
import { undefinedConstants } from '../../site/review-bundle.js';
import type { LiveProject, ProjectUpdate } from '../shared/live-project.js';

type Files = Map<string, SiteFile>;

interface Made {
  files: Files;
  /** Absent when bundling has failed. */
  dependsOn?(file: string): boolean;
}

interface Entry {
  registry: string;
  result: Promise<Files>;
  /** Absent while the bundle is being made and when it has failed. Any change then outdates it. */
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
    const known = this.entries.get(componentId);
    if (known?.registry === registry) return known.result;
    const entry: Entry = {
      registry,
      result: this.make(registry).then(({ files, dependsOn }) => {
        entry.dependsOn = dependsOn;
        return files;
      }),
    };
    this.entries.set(componentId, entry);
    return entry.result;
  }

  include(componentId: string, neighbourId: string): void {
    const neighbours = this.neighbours.get(componentId) ?? new Set<string>();
    neighbours.add(neighbourId);
    this.neighbours.set(componentId, neighbours);
  }

  /** Forgets the bundles that an update has outdated, and gives their components' ids. */
  invalidate({ changed, isReset }: ProjectUpdate): string[] {
    if (isReset) this.bundler = undefined;
    const outdated = [...this.entries]
      .filter(([id, entry]) => isReset || this.isOutdated(id, entry, changed))
      .map(([id]) => id);
    for (const id of outdated) this.entries.delete(id);
    return outdated;
  }

  private isOutdated(componentId: string, { dependsOn, registry }: Entry, changed: Set<string>): boolean {
    if (!dependsOn) return true;
    return [...changed].some((file) => dependsOn(file)) || registry !== this.registryOf(componentId);
  }

  private registryOf(componentId: string): string {
    const { generated } = this.live;
    if (!generated) return '';
    const isIncluded = ({ id }: { id: string }): boolean =>
      id === componentId || !!this.neighbours.get(componentId)?.has(id);
    const others = generated.components.filter((component) => !isIncluded(component)).map(({ id }) => id);
    const code = registryCode(generated, generated.components.filter(isIncluded));
    return `${code}\nexport const others = ${literal(others)};\n`;
  }

  /** Each is logged once: the bundle of every component that imports a file has that file's warnings. */
  private logWarnings(bundled: Bundle): void {
    for (const text of formatWarnings([...bundled.warnings, ...undefinedConstants(bundled)])) {
      if (!this.logged.has(text)) this.log(text);
      this.logged.add(text);
    }
  }

  private async make(registry: string): Promise<Made> {
    const { generated, project } = this.live;
    if (!generated) return { files: failedBundle('The project has errors.') };
    this.bundler ??= new Bundler(project, 'dev');
    const { bundler } = this;
    try {
      const bundled = await bundler.bundle(generated, registry);
      this.live.watch(bundled.inputs);
      this.logWarnings(bundled);
      return { files: bundled.files, dependsOn: bundled.dependsOn };
    } catch (error) {
      const diagnostics = diagnosticsOf(error);
      const text = diagnostics.map((each) => formatDiagnostic(each, 'error', project.root)).join('\n\n');
      this.live.watch(diagnostics.flatMap(({ file }) => file ?? []));
      this.log(text);
      return { files: failedBundle(text) };
    } finally {
      this.live.watchSettings(await bundler.configFiles());
    }
  }
}
