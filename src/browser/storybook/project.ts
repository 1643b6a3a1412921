import type { CanvasStory } from '../canvas/mount/adapter.js';
import { claimFor, shared, traces } from '../canvas/traces.js';
import { combine, isPlainObject, overlay, valueAt, type Combined } from './annotations.js';
import { makeArgInputs } from './arg-inputs.js';
import { FactoryPreview, FactoryStory } from './factories.js';
import { Globals } from './globals.js';
import { translateLink } from './link-values.js';
import { StorybookMount } from './storybook-mount.js';
import type { Annotations, PreviewAnnotations, Render, StoryEntry, Values } from './types.js';

function previewOf(exports: Values): PreviewAnnotations {
  const { default: exported, ...named } = exports;
  const own: PreviewAnnotations =
    exported instanceof FactoryPreview ? exported.input : { ...named, ...Object(exported) };
  const addons = (own.addons ?? []).filter(isPlainObject) as PreviewAnnotations[];
  return [...addons, own].reduce((under, over) => ({
    ...overlay(under, over),
    globalTypes: { ...under.globalTypes, ...over.globalTypes },
    initialGlobals: { ...under.initialGlobals, ...over.initialGlobals },
  }));
}

/** In CSF 2 a story is its render function, and the rest are that function's properties. */
function annotationsOf(exported: unknown): Annotations {
  if (exported instanceof FactoryStory) return exported.input;
  if (typeof exported !== 'function') return exported ?? {};
  const { story: older, ...own } = exported as { story?: Annotations };
  return { ...overlay(older ?? {}, own), render: exported as Render };
}

/** What `parameters.a11y` asks of `tagbook test`. */
function accessibilityOf({ parameters, globals }: Combined): CanvasStory['accessibility'] {
  const { test, disable, options, config } = Object(parameters.a11y) as Values;
  if (disable || test === 'off' || valueAt(globals, 'a11y.manual')) return { verdict: 'off' };
  const listed = (valueAt(config, 'rules') ?? []) as { id: string; enabled?: boolean }[];
  const switched = listed
    .filter(({ enabled }) => enabled !== undefined)
    .map(({ id, enabled }) => [id, { enabled }]);
  const rules = { ...Object.fromEntries(switched), ...Object(valueAt(options, 'rules')) };
  const verdicts: Record<string, 'warn' | 'fail'> = { todo: 'warn', error: 'fail' };
  return { options: { ...Object(options), rules }, verdict: verdicts[String(test)] };
}

function designLinkOf({ parameters }: Combined): string | undefined {
  const [design] = [parameters.design].flat();
  const url = valueAt(design, 'url');
  return typeof url === 'string' && /^https?:\/\//i.test(url) ? url : undefined;
}

/** A project's preview, which makes the exports of its story files into stories for the canvas. */
export class StorybookProject {
  private readonly preview: PreviewAnnotations;
  private started: Promise<unknown> | undefined;

  constructor(previewExports: Values) {
    this.preview = previewOf(previewExports);
    // The preview has just run, and the first story file has not.
    for (const trace of traces()) shared.add(trace);
  }

  private async start(): Promise<void> {
    const endClaim = claimFor(shared);
    await this.preview.beforeAll?.();
    endClaim();
  }

  async story(exports: Values, entry: StoryEntry): Promise<CanvasStory> {
    const { preview } = this;
    this.started ??= this.start();
    await this.started;
    const exported = exports[entry.exportName];
    const meta = exported instanceof FactoryStory ? exported.meta.input : (exports.default as Annotations);
    const story = combine(preview, meta ?? {}, annotationsOf(exported));
    const globals = new Globals(preview, story);
    return {
      modes: globals.pinnedModes(),
      keepState: true,
      designLink: designLinkOf(story),
      accessibility: accessibilityOf(story),
      adapter: {
        addons: (usual) => globals.addons(usual),
        makeInputs: (scope, spec) => makeArgInputs(story, scope, spec),
        translate: (params, inputs) => translateLink(params, inputs, globals),
        mount: (options) => new StorybookMount(story, entry, globals, options),
      },
    };
  }
}
