// The analyzer has no types for these. Each module has one of the exports.
declare module '@custom-elements-manifest/analyzer/src/features/framework-plugins/*' {
  type Plugins = () => { name: string } | { name: string }[];
  export const litPlugin: Plugins;
  export const fastPlugin: Plugins;
  export const stencilPlugin: Plugins;
  export const catalystPlugin: Plugins;
  export const catalystPlugin2: Plugins;
}

declare module '@custom-elements-manifest/analyzer/src/features/analyse-phase/*' {
  type Plugin = () => { name: string; analyzePhase(options: object): void };
  type Doc = Record<string, unknown>;
  export const classJsDocPlugin: Plugin;
  export const mixinPlugin: Plugin;
  export function handleHeritage(doc: Doc, moduleDoc: Doc, context: object, node: object): Doc;
}

declare module '@custom-elements-manifest/analyzer/src/features/index.js' {
  export const FEATURES: { name: string }[];
}
