import { rmSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, transform, type Loader, type Plugin, type TransformFailure } from 'esbuild';
import { messageOf, UserError } from '../base/diagnostics.js';
import { esbuildDiagnostics } from '../base/esbuild-errors.js';
import { ownFolder } from '../base/own-package.js';
import { readText } from '../base/read-text.js';

export interface ImportedModule {
  value: unknown;
  /** The file and the local files that it imports. */
  files: string[];
}

/** The files are joined into one, in which each must still know its own path. */
async function withOwnPlace(file: string): Promise<string> {
  const [filename, folder] = [JSON.stringify(file), JSON.stringify(dirname(file))];
  const { code } = await transform(readText(file), {
    loader: extname(file).slice(-2) as Loader,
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
    esbuild.onLoad({ filter: /\.[cm]?[jt]s$/ }, ({ path }) =>
      withOwnPlace(path).then(
        (contents) => ({ contents }),
        (error: Partial<TransformFailure>) =>
          error.errors ? { errors: error.errors } : Promise.reject(error),
      ),
    );
  },
};

let imports = 0;

/** Runs a config file, in TypeScript or JavaScript, and gives its default export. */
export async function importModule(file: string): Promise<ImportedModule> {
  const folder = dirname(file);
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    absWorkingDir: folder,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    banner: {
      js: `import { createRequire as __require_ } from 'node:module'; const require = __require_(import.meta.url);`,
    },
    write: false,
    metafile: true,
    logLevel: 'silent',
    plugins: [localFiles],
  }).catch((error: unknown) => {
    throw new UserError(...esbuildDiagnostics(error, folder));
  });
  // Beside the original, so that its packages resolve as they would from there.
  const compiled = join(folder, `.tagbook-${process.pid}-${imports++}.mjs`);
  writeFileSync(compiled, outputFiles[0]?.text ?? '');
  try {
    const module = (await import(pathToFileURL(compiled).href)) as { default?: unknown };
    return {
      value: module.default,
      files: Object.keys(metafile.inputs).map((input) => resolve(folder, input)),
    };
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
