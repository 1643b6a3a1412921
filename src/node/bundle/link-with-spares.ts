import { componentModule } from '../generate/component-module.js';
import { moduleFileOf } from '../generate/registry-generator.js';
import type { Contents } from '../read/contents.js';
import type { Component } from '../read/stories/component.js';
import type { LinkOptions } from './job.js';
import { faultsOfElement } from './judge-faults.js';
import { link, type Fault, type Linked } from './link.js';

function withSpare(component: Component, faults: Fault[]): Component {
  const { element } = component;
  if (!element?.spareDefinition || !faultsOfElement(element, faults).length) return component;
  const code = { definitions: [element.spareDefinition], register: undefined, setUp: undefined };
  return { ...component, element: { ...element, ...code } };
}

/**
 * Links, and links again where an element's own modules cannot be bundled and its package has a spare one. A spare
 * holds many elements, which is why it is not bundled from the start. Gives the contents as they were linked.
 */
export async function linkWithSpares(
  contents: Contents,
  options: LinkOptions,
): Promise<{ linked: Linked; contents: Contents }> {
  const linked = await link(options);
  const components = contents.components.map((component) => withSpare(component, linked.faults));
  const changed = components.filter((component, index) => component !== contents.components[index]);
  if (!changed.length) return { linked, contents };
  const generated = new Map(options.generated);
  for (const component of changed) {
    const file = moduleFileOf(contents.project, component.id);
    generated.set(file, componentModule(component, file, options.project));
  }
  return { linked: await link({ ...options, generated }), contents: { ...contents, components } };
}
