// Runs snippets as their users would: each is compiled by its framework's own compiler, and mounted in a browser.
import { join } from 'node:path';
import { build } from 'esbuild';
import sirv from 'sirv';
import { compile } from 'svelte/compiler';
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc';
import { listen, newPage } from './browser.js';
import { repository, temporaryFolder } from './project.js';

function compileVue(code, id) {
  const compilerOptions = { isCustomElement: (tag) => tag.includes('-') };
  const { descriptor, errors } = parse(code, { templateParseOptions: compilerOptions });
  if (errors.length) throw errors[0];
  const styles = `export const css = ${JSON.stringify(descriptor.styles.map(({ content }) => content).join(''))};`;
  if (descriptor.scriptSetup)
    return (
      styles +
      compileScript(descriptor, { id, inlineTemplate: true, templateOptions: { compilerOptions } }).content
    );
  const template = compileTemplate({
    id,
    filename: id,
    source: descriptor.template.content,
    compilerOptions,
  });
  if (template.errors.length) throw template.errors[0];
  return `${styles}${template.code}\nexport default { render };`;
}

/** For each form: how it becomes a module, and a module whose `mount(example, root)` draws that. */
const frameworks = {
  Lit: {
    compile: (contents) => ({ contents }),
    host: `import { render } from 'lit';
      export const mount = ({ example }, root) => render(example, root);`,
  },
  React: {
    compile: (contents) => ({ contents, loader: 'jsx' }),
    host: `import { createElement } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      export const mount = ({ Example }, root) => flushSync(() => createRoot(root).render(createElement(Example)));`,
  },
  Vue: {
    compile: (code, id) => ({ contents: compileVue(code, id) }),
    host: `import { createApp } from 'vue';
      export function mount(example, root) {
        document.head.append(Object.assign(document.createElement('style'), { textContent: example.css }));
        createApp(example.default).mount(root);
      }`,
  },
  Angular: {
    compile: (contents) => ({ contents, loader: 'ts' }),
    host: `import '@angular/compiler';
      import { createComponent } from '@angular/core';
      import { createApplication } from '@angular/platform-browser';
      const application = await createApplication();
      let component;
      export function mount({ Example }, hostElement) {
        component?.destroy();
        component = createComponent(Example, { environmentInjector: application.injector, hostElement });
        application.attachView(component.hostView);
        application.tick();
      }`,
  },
  Svelte: {
    compile: (code) => ({ contents: compile(code, { runes: true }).js.code }),
    host: `import { flushSync, mount as mountSvelte } from 'svelte';
      export const mount = (example, target) => flushSync(() => mountSvelte(example.default, { target }));`,
  },
};

const importsIn = (html) =>
  [...html.matchAll(/^ {2}import (?:\{.*\} from )?'(.*?)';/gm)].map(([, path]) => path);

function compiled({ flavour, code }, id) {
  try {
    return frameworks[flavour].compile(code, id);
  } catch (error) {
    throw new Error(`${flavour} cannot compile this: ${error.message}\n${code}`, { cause: error });
  }
}

/** The frameworks are their development builds, which warn of what they find wrong. */
async function bundle(root, modules) {
  const outdir = temporaryFolder('snippets');
  const plugin = {
    name: 'snippets',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^virtual:/ }, ({ path }) => ({
        path: path.slice('virtual:'.length),
        namespace: 'virtual',
      }));
      onLoad({ filter: /./, namespace: 'virtual' }, ({ path }) => ({ ...modules[path], resolveDir: root }));
    },
  };
  await build({
    entryPoints: Object.keys(modules).map((name) => ({ in: `virtual:${name}`, out: name })),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    logLevel: 'silent',
    nodePaths: [join(repository, 'node_modules')],
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
    plugins: [plugin],
  });
  return outdir;
}

/**
 * Pastes `{ flavour, code }` snippets into a project at `root`. Gives a function that draws the one at an index, and
 * returns the element that holds it and what the browser's console complained of. `head` is markup for the page.
 */
export async function pasteSnippets(root, snippets, head = '') {
  const paths = [
    ...new Set(snippets.flatMap(({ flavour, code }) => (flavour === 'HTML' ? importsIn(code) : []))),
  ];
  const modules = Object.fromEntries([
    ...Object.entries(frameworks).map(([flavour, { host }]) => [flavour, { contents: host }]),
    ...paths.map((path, index) => [`import-${index}`, { contents: `export * from '${path}';` }]),
    ...snippets.flatMap((each, index) =>
      each.flavour === 'HTML' ? [] : [[`example-${index}`, compiled(each, `${index}`)]],
    ),
  ]);
  const files = sirv(await bundle(root, modules), { dev: true });
  const imports = Object.fromEntries(paths.map((path, index) => [path, `/import-${index}.js`]));
  const start = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <script type="importmap">${JSON.stringify({ imports })}</script>${head}<body>`;
  const site = await listen((request, response) =>
    files(request, response, () => {
      response.setHeader('content-type', 'text/html');
      response.end(start + (snippets[request.url.slice(1)]?.code ?? ''));
    }),
  );
  const [htmlPage, appPage] = [await newPage(), await newPage()];
  let complaints = [];
  for (const page of [htmlPage, appPage]) {
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  }
  await appPage.goto(site);

  return async (index) => {
    const { flavour } = snippets[index];
    complaints = [];
    if (flavour === 'HTML') {
      await htmlPage.goto(site + index);
      return { holder: htmlPage.locator('body'), complaints };
    }
    await appPage.evaluate(`(async () => {
      const { mount } = await import('/${flavour}.js');
      const example = await import('/example-${index}.js');
      for (const style of document.head.querySelectorAll('style')) style.remove();
      document.body.replaceChildren(document.createElement('div'));
      mount(example, document.body.firstChild);
    })().catch(reportError)`);
    return { holder: appPage.locator('body > div').first(), complaints };
  };
}
