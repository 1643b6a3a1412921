import { catalystPlugin2 } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/catalyst-major-2/catalyst.js';
import { catalystPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/catalyst/catalyst.js';
import { fastPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/fast/fast.js';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { stencilPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/stencil/stencil.js';
import type { AnalyzerConfig, AnalyzerPlugin } from './analyzer-config.js';
import { correctionsPlugin } from './analyzer-corrections.js';

interface Framework {
  /** Its switch in the analyzer's config. */
  flag: string;
  /** A source that names this package switches it on too. */
  packageName?: string;
  isAlwaysOn?: boolean;
  plugins(): AnalyzerPlugin | AnalyzerPlugin[];
}

const frameworks: Framework[] = [
  // A Lit element often gets Lit through a base class, and the plugin does others no harm.
  { flag: 'litelement', isAlwaysOn: true, plugins: litPlugin },
  { flag: 'fast', packageName: '@microsoft/fast-element', plugins: fastPlugin },
  { flag: 'stencil', packageName: '@stencil/core', plugins: stencilPlugin },
  { flag: 'catalyst', packageName: '@github/catalyst', plugins: catalystPlugin },
  { flag: 'catalyst-major-2', plugins: catalystPlugin2 },
];

/** The frameworks that the config switches on, and those that the sources import. */
export function frameworksInUse(config: AnalyzerConfig, texts: string[]): string[] {
  const isOn = ({ flag, packageName, isAlwaysOn }: Framework): boolean => {
    if (flag === 'catalyst' && config['catalyst-major-2']) return false;
    if (isAlwaysOn || config[flag]) return true;
    return packageName !== undefined && texts.some((text) => text.includes(packageName));
  };
  return frameworks.filter(isOn).map(({ flag }) => flag);
}

/** Each plugin once, although two frameworks may bring the same one. */
export function frameworkPlugins(flags: string[]): AnalyzerPlugin[] {
  const all = frameworks.filter(({ flag }) => flags.includes(flag)).flatMap(({ plugins }) => plugins());
  const distinct = [...new Map(all.map((plugin) => [plugin.name, plugin])).values()];
  // `correctModules` does the work of these, for Lit's elements only.
  const plugins = distinct.filter(({ name = '' }) => !/LIT-\w+-DENYLIST$/.test(name));
  return [...plugins, correctionsPlugin(plugins)];
}
