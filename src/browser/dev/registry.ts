// Stands in for the generated registry under `tagbook dev`, where each component is bundled when it is opened.
import { devBundleFolder, devUpdateEvent, type DevUpdate } from '../../model/dev-protocol.js';
import type { Registry } from '../../model/registry.js';
import { address, reload } from '../base/address.js';

let opened: string | undefined;

function bundleUrl(componentId: string, file: string): string {
  return new URL(`${devBundleFolder}/${encodeURIComponent(componentId)}/${file}`, address.home).href;
}

/** A tag cannot be defined twice, so new code needs a new document. */
export async function registryFor(componentId: string): Promise<Registry> {
  if (opened !== undefined && opened !== componentId) return reload();
  opened = componentId;
  const registry: Registry & { others: string[] } = await import(bundleUrl(componentId, 'registry.js'));
  // Loading a component that is not in this bundle asks the server to add it, and starts again.
  const include = (id: string) => async () => {
    await fetch(bundleUrl(componentId, `include?id=${encodeURIComponent(id)}`), { method: 'POST' });
    return reload();
  };
  const others = Object.fromEntries(registry.others.map((id) => [id, include(id)]));
  return { ...registry, components: { ...others, ...registry.components } };
}

addEventListener(devUpdateEvent, (event) => {
  const { components } = (event as CustomEvent<DevUpdate>).detail;
  if (opened !== undefined && (components === 'all' || components.includes(opened))) void reload();
});
