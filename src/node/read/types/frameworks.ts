/** The base classes that elements are built on. Their members are machinery, not a component's API. */
const frameworkPackages = [
  'lit',
  'lit-element',
  'lit-html',
  '@lit/reactive-element',
  '@microsoft/fast-element',
  '@stencil/core',
  '@polymer/polymer',
  '@github/catalyst',
];

const platformMembers = ['observedAttributes', 'formAssociated', 'shadowRoot', 'innerHTML', 'outerHTML'];

/** A framework reads these from the class, so an instance is free to have its own. */
export const frameworkStatics = ['styles', 'properties'];

/** An element that is built on no framework may use these names for its own API. */
const frameworkMembers = new Set([
  ...frameworkStatics,
  'shadowRootOptions',
  'renderRoot',
  'renderOptions',
  'hasUpdated',
  'isUpdatePending',
  'updateComplete',
  'render',
  'update',
  'updated',
  'firstUpdated',
  'willUpdate',
  'shouldUpdate',
  'requestUpdate',
  'scheduleUpdate',
  'performUpdate',
  'createRenderRoot',
  'getUpdateComplete',
  'addController',
  'removeController',
]);

export function isFrameworkPackage(name: string): boolean {
  return frameworkPackages.includes(name);
}

const frameworkFolder = new RegExp(
  `/node_modules/(${frameworkPackages.join('|')})/`.replaceAll('/', '[\\\\/]'),
);

export function isFrameworkFile(file: string): boolean {
  return frameworkFolder.test(file);
}

/** Whether a class that extends this is built on no framework. */
export function isPlatformBase(name: unknown): boolean {
  return /^HTML\w*Element$/.test(String(name));
}

export function isFrameworkMember(name: string): boolean {
  return frameworkMembers.has(name);
}

export function isPlatformMember(name: string): boolean {
  return (
    platformMembers.includes(name) ||
    /^(\$|(connected|disconnected|adopted|attributeChanged|form\w+)Callback$)/.test(name)
  );
}
