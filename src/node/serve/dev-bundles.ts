import { bundle, type Bundle } from '../bundle/bundle.js';
import type { PackageBundle } from '../bundle/bundle-packages.js';
import { Compiler } from '../bundle/compile.js';
import { diagnosticsOf, formatDiagnostic } from '../diagnostics.js';
import { literal } from '../generate/code.js';
import { registryCode } from '../generate/registry-generator.js';
import type { LiveProject, ProjectUpdate } from './live-project.js';

interface Entry {
  registry: string;
  result: Promise<Bundle>;
  /** Unset while it is being made and when it has failed: any change may then be the one that matters. */
  inputs?: Set<string>;
}

/** A registry whose every use fails with this text, which the canvas shows in the story's place. */
function failedBundle(text: string): Bundle {
  const code = `export const preview = () => Promise.reject(new Error(${literal(text)}));
export const components = {}, componentOfTag = {}, others = [];`;
  return { files: new Map([['registry.js', code]]), entry: 'registry.js', inputs: new Set(), warnings: [] };
}

/** Bundles a component when a canvas asks for it, with the same code as `build`, so that the two cannot disagree. */
export class DevBundles {
  private compiler = new Compiler(true);
  private readonly packageMemo = new Map<string, PackageBundle>();
  private readonly entries = new Map<string, Entry>();
  /** The other components whose elements a component's stories have turned out to use. */
  private readonly neighbours = new Map<string, Set<string>>();

  constructor(
    private readonly live: LiveProject,
    private readonly log: (text: string) => void,
  ) {}

  get(componentId: string): Promise<Bundle> {
    const registry = this.registryOf(componentId);
    let entry = this.entries.get(componentId);
    if (entry?.registry !== registry) {
      const made: Entry = { registry, result: this.make(registry, (inputs) => (made.inputs = inputs)) };
      this.entries.set(componentId, (entry = made));
    }
    return entry.result;
  }

  /** Whether it names a file of packages' code. The name holds a hash, so a browser may keep it across saves. */
  isPackageCode(name: string): boolean {
    return [...this.packageMemo.values()].some(({ imports }) => imports.has(name));
  }

  include(componentId: string, neighbourId: string): void {
    this.neighbours.set(componentId, new Set([...(this.neighbours.get(componentId) ?? []), neighbourId]));
  }

  /** Forgets the bundles that an update has outdated, and gives their components' ids. */
  invalidate({ changed, isReset }: ProjectUpdate): string[] {
    if (isReset) {
      this.compiler = new Compiler(true);
      this.packageMemo.clear();
    }
    const stale = [...this.entries].filter(
      ([id, { inputs, registry }]) =>
        isReset ||
        !inputs ||
        [...changed].some((file) => inputs.has(file)) ||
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

  private async make(devRegistry: string, onInputs: (inputs: Set<string>) => void): Promise<Bundle> {
    const { generated, project } = this.live;
    if (!generated) return failedBundle('The project has errors.');
    try {
      const result = await bundle({
        generated,
        compiler: this.compiler,
        packageMemo: this.packageMemo,
        devRegistry,
      });
      this.live.watch(result.inputs);
      onInputs(result.inputs);
      return result;
    } catch (error) {
      const diagnostics = diagnosticsOf(error);
      const text = diagnostics.map((each) => formatDiagnostic(each, 'error', project.root)).join('\n\n');
      this.live.watch(diagnostics.flatMap(({ file }) => file ?? []));
      this.log(text);
      return failedBundle(text);
    }
  }
}
