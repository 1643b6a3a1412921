import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';

rmSync('lib/site', { recursive: true, force: true });
rmSync('lib/browser', { recursive: true, force: true });
rmSync('lib/node', { recursive: true, force: true });

const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('src/');
const compile = (options) => [
  nodeResolve({ browser: true, extensions: ['.ts', '.js'] }),
  esbuild({ target: 'es2022', ...options }),
];

/** The line breaks and indentation in `html` and `css` templates would be sent to every visitor. */
const tightenTemplates = {
  name: 'tighten-templates',
  transform(code, id) {
    if (!id.includes('/src/browser/')) return null;
    const tightened = code.replace(/\bcss`[^`]*`/g, (css) =>
      css
        .replace(/\/\*.*?\*\//gs, '')
        .replace(/\s+/g, ' ')
        .replace(/ ?([{};]) ?(?!\$)/g, '$1')
        .replace(/: /g, ':'),
    );
    return { code: tightened.replace(/\n\s+/g, '\n'), map: null };
  },
};

/** Tells the Node side each entry's hashed name and what to preload with it. */
const listEntries = {
  name: 'list-entries',
  async writeBundle(_, bundle) {
    const importsOf = (file) => bundle[file].imports.flatMap((each) => [each, ...importsOf(each)]);
    const entries = Object.values(bundle)
      .filter((chunk) => chunk.isEntry)
      .map(({ name, fileName }) => [name, { file: fileName, imports: [...new Set(importsOf(fileName))] }]);
    await this.fs.writeFile('lib/site-entries.json', JSON.stringify(Object.fromEntries(entries), null, 2));
  },
};

/** Caches are valid for one build of the Node code. */
const writeBuildId = {
  name: 'write-build-id',
  generateBundle(_, bundle) {
    const hash = createHash('sha1');
    for (const chunk of Object.values(bundle)) hash.update(chunk.code);
    this.emitFile({ type: 'asset', fileName: 'build-id.txt', source: hash.digest('hex') });
  },
};

export default [
  // What every built site gets a copy of. Entries named `local-…` are left out of it.
  {
    input: {
      shell: 'src/browser/shell/main.ts',
      canvas: 'src/browser/canvas/frame-main.ts',
      embed: 'src/browser/embed/main.ts',
      api: 'src/browser/index.ts',
      generated: 'src/browser/generated.ts',
      'local-client': 'src/browser/dev/client.ts',
      'local-registry': 'src/browser/dev/registry.ts',
      'local-check': 'src/browser/check/main.ts',
    },
    output: {
      dir: 'lib/site',
      entryFileNames: '[name]-[hash].js',
      hashCharacters: 'base36',
      generatedCode: 'es2015',
    },
    plugins: [...compile({ minify: true, legalComments: 'eof' }), tightenTemplates, listEntries],
  },
  // `tagbook` as other tools import it.
  {
    input: ['src/browser/index.ts', 'src/browser/generated.ts'],
    external: isPackage,
    output: { dir: 'lib/browser' },
    plugins: compile(),
  },
  {
    input: { cli: 'src/node/cli/main.ts', index: 'src/node/index.ts' },
    external: isPackage,
    output: { dir: 'lib/node', hoistTransitiveImports: false },
    plugins: [...compile(), writeBuildId],
  },
];
