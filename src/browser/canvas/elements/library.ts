import type { Early } from '../../../model/early.js';
import { inlinedRegistry } from '../../../model/inlined.js';
import type { ComponentModule, ComponentSpec, Registry } from '../../../model/registry.js';
import type { Preview } from '../../api/preview.js';
import type { AnyStory } from '../../api/story/story.js';
import { reload } from '../../base/address.js';
import { deepElements } from '../../base/deep-elements.js';
import { reloadIfRedeployed } from '../../base/redeploy.js';
import { tagOf } from '../../base/tag-of.js';
import { claimFor, shared } from '../traces.js';
import { defineElement } from './define-element.js';

type RegistryModule = Registry<AnyStory> | { registryFor(componentId: string): Promise<Registry<AnyStory>> };

export interface LoadedComponent extends ComponentModule<AnyStory> {
  preview: Preview;
  /** Loads a story, and for one of Tagbook's own its element and theme. */
  open(storyId: string): Promise<{ id: string; name: string; story: AnyStory } | undefined>;
  /** Defines the catalog's other elements that appear under `root`, so markup needs no imports. True if there were any. */
  defineElementsIn(root: ParentNode): Promise<boolean>;
}

/** The elements that this canvas has loaded. */
export const specsByTag = new Map<string, ComponentSpec>();

export async function importRegistry(componentId: string): Promise<Registry<AnyStory>> {
  const link = document.querySelector<HTMLLinkElement>('link#tagbook-registry');
  // An exported file has no URLs, and carries its registry with it.
  const module: RegistryModule = Reflect.get(window, inlinedRegistry) ?? (await import(link?.href ?? ''));
  // The dev server bundles on demand, so it has a registry for each component.
  return 'registryFor' in module ? module.registryFor(componentId) : module;
}

async function partFor(
  registry: Registry<AnyStory>,
  id: string,
): Promise<Pick<typeof registry, 'components'>> {
  const part = registry.parts?.findLast(([firstId]) => firstId <= id);
  if (!part) return registry;
  const [, loadPart] = part;
  return loadPart();
}

async function importComponent(
  registry: Registry<AnyStory>,
  id: string,
): Promise<ComponentModule<AnyStory> | undefined> {
  const { components } = await partFor(registry, id);
  return Object.hasOwn(components, id) ? (await components[id]?.())?.default : undefined;
}

async function define(component: ComponentModule<AnyStory> | undefined): Promise<void> {
  if (!component) return;
  await defineElement(component);
  const { spec } = component;
  // Custom args are not the element's properties.
  if (spec.tag) specsByTag.set(spec.tag, spec.customArgs ? { ...spec, args: [] } : spec);
}

let showsAdapted: boolean | undefined;

/** Adapted stories and Tagbook's own each leave styles and elements in the document, so they never share one. */
async function claimDocument(isAdapted: boolean): Promise<void> {
  showsAdapted ??= isAdapted;
  if (showsAdapted !== isAdapted) await reload();
}

async function afterRedeployCheck(error: unknown): Promise<never> {
  await reloadIfRedeployed(reload);
  throw error;
}

async function load(id: string): Promise<LoadedComponent | undefined> {
  (window as Early).tagbookPreload?.(id);
  const endClaim = claimFor(shared);
  const registry = await importRegistry(id);
  // First, because it may install polyfills or settings that the element reads as it loads.
  const [{ default: previewModule }] = await Promise.all([registry.preview(), partFor(registry, id)]);
  endClaim();
  const preview = (previewModule ?? {}) as Preview;
  const component = await importComponent(registry, id);
  const defineElementsIn = async (root: ParentNode): Promise<boolean> => {
    // Inside shadow roots, only undefined elements count. Some libraries import those in their entry module alone.
    const missing = [...deepElements(root)].filter((element) => !element.matches(':defined'));
    const all = [...root.querySelectorAll('*'), ...missing].map(tagOf);
    const tags = new Set(all.filter((tag) => tag.includes('-') && !specsByTag.has(tag)));
    // A neighbour that is broken stays undefined here and shows its error on its own page.
    const known = specsByTag.size;
    await Promise.allSettled(
      [...tags].map(async (tag) =>
        define(await importComponent(registry, registry.componentOfTag[tag] ?? tag)),
      ),
    );
    return specsByTag.size > known;
  };
  const open: LoadedComponent['open'] = async (storyId) => {
    const entry = component?.stories.find((each) => each.id === storyId);
    if (!entry) return undefined;
    await claimDocument('load' in entry);
    if ('load' in entry) return { ...entry, story: await entry.load().catch(afterRedeployCheck) };
    await Promise.all([registry.theme?.(), define(component)]).catch(afterRedeployCheck);
    return entry;
  };
  return component && { ...component, preview, open, defineElementsIn };
}

/** Modules and tags stay in a document for good, so after this many components the canvas starts afresh. */
const componentsPerDocument = 50;
const opened = new Set<string>();

export async function loadComponent(id: string): Promise<LoadedComponent | undefined> {
  if (opened.add(id).size > componentsPerDocument) await reload();
  let component: LoadedComponent | undefined;
  try {
    component = await load(id);
    return component;
  } finally {
    if (!component) await reloadIfRedeployed(reload);
  }
}
