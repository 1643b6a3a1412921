import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { makeProject, repository } from './project.js';

export const tsconfig = {
  compilerOptions: {
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    strict: true,
    experimentalDecorators: true,
    useDefineForClassFields: false,
  },
};

/** The source of a small Lit element. */
export function litElement(
  tag,
  body = "@property() label = 'Hello';",
  { template = '${this.label}', jsdoc = '', imports = '' } = {},
) {
  const name = tag.replace(/(^|-)(.)/g, (_, __, letter) => letter.toUpperCase());
  return `import { html, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';
${imports}
/**
 * ${jsdoc.replaceAll('\n', '\n * ')}
 */
@customElement('${tag}')
export class ${name} extends LitElement {
  ${body}
  override render() {
    return html\`${template}\`;
  }
}
`;
}

/** A copy of the example design system and its catalog. */
export function demoProject() {
  const project = makeProject({ 'tsconfig.json': tsconfig });
  for (const folder of ['components', 'site'])
    cpSync(join(repository, folder), project.path(folder), { recursive: true });
  return project;
}
