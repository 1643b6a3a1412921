import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, isAbsolute, join, resolve, sep } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';

rmSync('lib/site', { recursive: true, force: true });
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

/** `import url from 'file?url'` copies a script that is not a module, such as axe, as it is. */
const copyScripts = {
  name: 'copy-scripts',
  resolveId: (id) => (id.endsWith('?url') ? `\0${id}` : null),
  load(id) {
    if (!id.endsWith('?url')) return null;
    const file = createRequire(import.meta.url).resolve(id.slice(1, -4));
    const reference = this.emitFile({
      type: 'asset',
      name: basename(file),
      originalFileName: file,
      source: readFileSync(file),
    });
    return `export default import.meta.ROLLUP_FILE_URL_${reference};`;
  },
};

/** What a first story needs comes in a few files, because each small one compresses badly. Rollup places the rest. */
function firstStoryChunks() {
  let canvas, shell;
  return (id, { getModuleInfo }) => {
    const reachedFrom = (...files) => {
      const reached = new Set(
        files.flatMap((file) => getModuleInfo(resolve('src/browser', file)).importedIds),
      );
      for (const each of reached) for (const next of getModuleInfo(each).importedIds) reached.add(next);
      return reached;
    };
    canvas ??= reachedFrom('canvas/canvas.ts', 'api/index.ts', 'api/generated.ts').add(
      resolve('src/browser/canvas/canvas.ts'),
    );
    shell ??= reachedFrom('shell/main.ts');
    // Too small for files of their own.
    if (/model[\\/](messages|dev-protocol)/.test(id)) return 'common';
    return canvas.has(id) ? (shell.has(id) ? 'common' : 'runtime') : undefined;
  };
}

/** Entries with all their exports, which a project that has the same files uses in place of its own. */
const sharedWithUsers = { 'lit-html': 'lit-html', 'lit-element': 'lit-element/lit-element.js' };
const identityOf = (file) => ({
  name: basename(file),
  hash: createHash('sha1').update(readFileSync(file)).digest('hex').slice(0, 16),
});

/** Tells the Node side each entry's hashed name and what to preload with it, and gives the exports fixed names. */
const listEntries = {
  name: 'list-entries',
  async writeBundle(_, bundle) {
    const importsOf = (file) => bundle[file].imports.flatMap((each) => [each, ...importsOf(each)]);
    const entries = Object.values(bundle)
      .filter((chunk) => chunk.isEntry)
      .map(({ name, fileName, moduleIds }) => [
        name,
        {
          file: fileName,
          imports: [...new Set(importsOf(fileName))],
          holds: name in sharedWithUsers ? moduleIds.map(identityOf) : undefined,
        },
      ]);
    await this.fs.writeFile('lib/site-entries.json', JSON.stringify(Object.fromEntries(entries), null, 2));
    for (const [name, { file }] of entries.filter(([name]) => name === 'api' || name === 'generated')) {
      await this.fs.writeFile(`lib/${name}.js`, `export * from './site/${file}';\n`);
    }
  },
};

/**
 * The analyzer is bundled, with its `typescript` pointed at our module for the same copy. Node takes half a second
 * to scan TypeScript for exports when it is imported, and none when it is required.
 */
const analyzer = '@custom-elements-manifest/analyzer';
const bundleAnalyzer = {
  name: 'bundle-analyzer',
  resolveId(id, importer) {
    const isInAnalyzer = importer?.includes(analyzer.replace('/', sep));
    return id === 'typescript' && isInAnalyzer ? '\0typescript' : null;
  },
  load: (id) =>
    id === '\0typescript'
      ? `export { ts as default } from ${JSON.stringify(resolve('src/node/read/types/typescript.ts'))};`
      : null,
};

/** The licence of each package that a bundle holds code of. */
const listLicences = {
  name: 'list-licences',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((file) => file.moduleIds ?? file.originalFileNames);
    const folders = ids.flatMap(
      (id) => /^\0?(.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1] ?? [],
    );
    const notices = [...new Set(folders)].sort().map((folder) => {
      const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
    });
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: notices.join('\n----\n\n') });
  },
};

/** Caches are valid for one build of the Node code. */
const writeBuildId = {
  name: 'write-build-id',
  generateBundle(_, bundle) {
    const hash = createHash('sha1');
    for (const chunk of Object.values(bundle)) hash.update(chunk.code ?? '');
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
      api: 'src/browser/api/index.ts',
      generated: 'src/browser/api/generated.ts',
      ...sharedWithUsers,
      'local-client': 'src/browser/dev/client.ts',
      'local-registry': 'src/browser/dev/registry.ts',
      'local-test-page': 'src/browser/tester/test-page.ts',
      'local-test-canvas': 'src/browser/tester/test-canvas.ts',
      'local-check': 'src/browser/check/main.ts',
    },
    output: {
      dir: 'lib/site',
      entryFileNames: '[name]-[hash].js',
      assetFileNames: '[name]-[hash][extname]',
      hashCharacters: 'base36',
      generatedCode: 'es2015',
      manualChunks: firstStoryChunks(),
      onlyExplicitManualChunks: true,
      hoistTransitiveImports: false,
    },
    plugins: [
      copyScripts,
      commonjs({ include: /highlight\.js/ }),
      ...compile(),
      terser({ ecma: 2022, module: true, compress: { passes: 2 }, format: { comments: false } }),
      tightenTemplates,
      listEntries,
      listLicences,
    ],
  },
  // `<tagbook-embed>` is a classic script, which other origins can load without CORS.
  {
    input: 'src/browser/embed/element.ts',
    output: { file: 'lib/embed.js', format: 'iife' },
    plugins: compile({ minify: true }),
  },
  {
    input: {
      cli: 'src/node/commands/main.ts',
      index: 'src/node/index.ts',
    },
    external: (id, importer) =>
      id.startsWith('node:') ||
      (isPackage(id) && !id.startsWith(analyzer) && !importer?.includes('node_modules')),
    output: { dir: 'lib/node', hoistTransitiveImports: false },
    plugins: [bundleAnalyzer, ...compile(), writeBuildId, listLicences],
  },
];
