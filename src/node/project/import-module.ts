import { rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, transform, type Plugin, type TransformFailure } from 'esbuild';
import { messageOf, UserError } from '../base/diagnostics.js';
import { esbuildDiagnostics } from '../base/esbuild-errors.js';
import { ownFolder } from '../base/own-package.js';
import { readText } from '../base/read-text.js';

export interface ImportedModule {
  /** The default export. */
  value: unknown;
  exports: object;
  /** The file and the local files that it imports. */
  files: string[];
}

/** Ways to change a file before it runs. */
export interface Changes {
  plugins?: Plugin[];
  /** Code to run first, and a change to the code of the file and its local imports. */
  banner?: string;
  rewrite?(code: string): string;
}

const requireBanner = `import { createRequire as __require_ } from 'node:module'; const require = __require_(import.meta.url);`;

/** The files are joined into one, in which each must still know its own path. */
async function withOwnPlace(file: string): Promise<string> {
  const filename = JSON.stringify(file);
  const folder = JSON.stringify(dirname(file));
  const { code } = await transform(readText(file), {
    loader: file.endsWith('ts') ? 'ts' : 'js',
    sourcefile: file,
    define: {
      'import.meta.url': JSON.stringify(pathToFileURL(file).href),
      'import.meta.filename': filename,
      'import.meta.dirname': folder,
      __filename: filename,
      __dirname: folder,
    },
  });
  return code;
}

const localFiles: Plugin = {
  name: 'tagbook:local-files',
  setup(esbuild) {
    // The running copy, so that a config works under `npx` with nothing installed.
    esbuild.onResolve({ filter: /^tagbook\/config$/ }, () => ({
      path: pathToFileURL(join(ownFolder, 'lib', 'node', 'index.js')).href,
      external: true,
    }));
    esbuild.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
      try {
        return { contents: await withOwnPlace(path) };
      } catch (error) {
        const { errors } = error as Partial<TransformFailure>;
        if (!errors) throw error;
        return { errors };
      }
    });
  },
};

/** Joins a file and its local imports into one module, which leaves packages to Node. */
async function joinModules(file: string, plugins: Plugin[]): Promise<{ code: string; files: string[] }> {
  const folder = dirname(file);
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    absWorkingDir: folder,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
    plugins: [...plugins, localFiles],
  }).catch((error: unknown) => {
    throw new UserError(...esbuildDiagnostics(error, folder));
  });
  return {
    code: outputFiles.map(({ text }) => text).join(''),
    files: Object.keys(metafile.inputs).map((input) => resolve(folder, input)),
  };
}

/** Node imports each path only once, so every import gets a new one. */
let importCount = 0;

/** Runs a config file, in TypeScript or JavaScript, and gives its default export. */
export async function importModule(file: string, changes: Changes = {}): Promise<ImportedModule> {
  const { plugins = [], banner = '', rewrite = String } = changes;
  const { code, files } = await joinModules(file, plugins);
  // Beside the original, so that its packages resolve as they would from there.
  const compiled = join(dirname(file), `.tagbook-${process.pid}-${importCount++}.mjs`);
  writeFileSync(compiled, `${requireBanner}${banner}\n${rewrite(code)}`);
  try {
    const module = (await import(pathToFileURL(compiled).href)) as { default?: unknown };
    return { value: module.default, exports: module, files };
  } catch (error) {
    const message = `Running the file failed: ${messageOf(error).replaceAll(compiled, file)}`;
    throw new UserError({
      code: 'config-failed',
      file,
      message,
      remedy: 'Mend the file, or install what it imports.',
    });
  } finally {
    rmSync(compiled, { force: true });
  }
}
