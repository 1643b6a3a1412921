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

const internals = new Set([
  'styles',
  'properties',
  'observedAttributes',
  'shadowRootOptions',
  'formAssociated',
  'shadowRoot',
  'renderRoot',
  'renderOptions',
  'hasUpdated',
  'isUpdatePending',
  'updateComplete',
  'innerHTML',
  'outerHTML',
  'render',
  'update',
  'updated',
  'firstUpdated',
  'willUpdate',
  'shouldUpdate',
  'requestUpdate',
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

export function isInternalMember(name: string): boolean {
  return (
    internals.has(name) ||
    /^(\$|(connected|disconnected|adopted|attributeChanged|form\w+)Callback$)/.test(name)
  );
}
