import { Pipeline } from '../../src/node/pipeline.js';
import { loadProject } from '../../src/node/project/project.js';
import { makeProject } from './project.js';

export const field = (name, type?, more = {}) => ({
  kind: 'field',
  name,
  type: type && { text: type },
  ...more,
});

/** A manifest's module that holds one class. */
export const classModule = (path, name, more = {}, exports = []) => ({
  kind: 'javascript-module',
  path,
  declarations: [{ kind: 'class', name, ...more }],
  exports,
});

export const definition = (tag, name, module?) => ({
  kind: 'custom-element-definition',
  name: tag,
  declaration: { name, module },
});

/** The files of an installed package, for `makeProject`. */
export function packageFiles(name, modules, files = {}, packageJson = {}) {
  const all = {
    'package.json': { name, version: '1.0.0', type: 'module', ...packageJson },
    ...(modules && { 'custom-elements.json': { schemaVersion: '1.0.0', modules } }),
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  );
}

/** Runs the pipeline in this process. */
export async function generate(project, flags = {}) {
  const generated = await new Pipeline(await loadProject(flags, project.root)).generate();
  const element = (tag) => generated.elements.find(({ model }) => model.tag === tag);
  const args = (tag) => Object.fromEntries(element(tag).model.args.map((arg) => [arg.name, arg]));
  return { ...generated, element, args, tags: generated.elements.map(({ model }) => model.tag) };
}

/** Reads a package called `kit`. `others` are more files of the project. */
export function readKit(modules, files = {}, packageJson = {}, others = {}) {
  const project = makeProject({ ...packageFiles('kit', modules, files, packageJson), ...others });
  return generate(project, { package: ['kit'] });
}

/** For `assert.rejects`. */
export const withCode =
  (code, pattern = /./) =>
  (error) =>
    error.diagnostics?.[0].code === code && pattern.test(`${error.message} ${error.diagnostics[0].remedy}`);
