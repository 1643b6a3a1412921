import { diagnosticsOf, type Diagnostic } from '../../base/diagnostics.js';
import { literal } from '../../base/escape.js';
import { formatDiagnostic } from '../../base/format-diagnostics.js';
import type { SiteFile } from '../../base/site-file.js';
import { Bundler, type Bundle } from '../../bundle/bundle.js';
import { undefinedConstants } from '../../site/review-bundle.js';
import type { LiveProject, ProjectUpdate } from '../shared/live-project.js';
import type { DevLog } from './dev-log.js';
import { devRegistry } from './dev-registry.js';

type Files = Map<string, SiteFile>;

interface Made {
  files: Files;
  /** Absent when bundling has failed. */
  dependsOn?(file: string): boolean;
  errors: Diagnostic[];
  warnings?: Diagnostic[];
}

interface Entry {
  registry: string;
  result: Promise<Files>;
  /** Absent while the bundle is being made and when it has failed. Any change then outdates it. */
  dependsOn?(file: string): boolean;
}

const breakingCodes = ['compile-error', 'unresolved-import', 'plugin-failed'];

/** A registry whose every use fails with this text, which the canvas shows in the story's place. */
function failedBundle(text: string): Files {
  const code = `export const preview = () => Promise.reject(new Error(${literal(text)}));
export const components = {}, componentOfTag = {}, others = [];`;
  return new Map([['registry.js', code]]);
}

/** A build goes on without a broken element, and warns. Here it is the element that someone is looking at. */
function faultsOf(bundled: Bundle): Pick<Made, 'errors' | 'warnings'> {
  const breaks = ({ code }: Diagnostic): boolean => bundled.broken.size > 0 && breakingCodes.includes(code);
  // That an element is broken only repeats the fault that breaks it.
  const all = [...bundled.warnings, ...undefinedConstants(bundled)].filter(
    ({ code }) => code !== 'broken-element',
  );
  return { errors: all.filter(breaks), warnings: all.filter((each) => !breaks(each)) };
}

/** Bundles a component when a canvas asks for it, with the same code as `build`, so that the two cannot disagree. */
export class DevBundles {
  private bundler: Bundler | undefined;
  /** The components whose bundles have reported to the log. */
  private readonly reported = new Set<string>();
  private readonly entries = new Map<string, Entry>();
  /** The other components whose elements a component's stories have turned out to use. */
  private readonly neighbours = new Map<string, Set<string>>();

  constructor(
    private readonly live: LiveProject,
    private readonly log: DevLog,
  ) {}

  get(componentId: string): Promise<Files> {
    const registry = this.registryOf(componentId);
    const known = this.entries.get(componentId);
    if (known?.registry === registry) return known.result;
    const entry: Entry = {
      registry,
      result: this.make(registry).then((made) => {
        entry.dependsOn = made.dependsOn;
        // A save may have outdated it meanwhile, and mended what it found.
        if (this.entries.get(componentId) === entry) this.report(componentId, made);
        return made.files;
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
    return devRegistry(generated, (id) => id === componentId || !!this.neighbours.get(componentId)?.has(id));
  }

  private report(componentId: string, { errors, warnings }: Made): void {
    this.log.report(`bundle ${componentId}`, errors, warnings);
    this.reported.add(componentId);
    for (const id of this.reported) if (!this.entries.has(id)) this.log.forget(`bundle ${id}`);
  }

  private async make(registry: string): Promise<Made> {
    const { generated, project } = this.live;
    if (!generated) return { files: failedBundle('The project has errors.'), errors: [] };
    this.bundler ??= new Bundler(project, 'dev');
    const { bundler } = this;
    try {
      const bundled = await bundler.bundle(generated, registry);
      this.live.watch(bundled.inputs);
      return { files: bundled.files, dependsOn: bundled.dependsOn, ...faultsOf(bundled) };
    } catch (error) {
      const diagnostics = diagnosticsOf(error);
      const text = diagnostics.map((each) => formatDiagnostic(each, 'error', project.root)).join('\n\n');
      this.live.watch(diagnostics.flatMap(({ file }) => file ?? []));
      return { files: failedBundle(text), errors: diagnostics };
    } finally {
      this.live.watchSettings(await bundler.configFiles());
    }
  }
}
