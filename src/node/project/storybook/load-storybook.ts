import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { diagnosticsOf, messageOf, UserError, type Diagnostic } from '../../base/diagnostics.js';
import { findPackage, readPackageJson } from '../../base/packages.js';
import { isFile, isFolder } from '../../base/paths.js';
import { placeOf } from '../../base/place-of.js';
import { readText } from '../../base/read-text.js';
import { envVariables } from '../env-variables.js';
import { findModule } from '../find-module.js';
import { inFolder } from '../in-folder.js';
import { importMain, presetOptions } from './import-main.js';
import type { StorybookSetup } from './setup.js';
import { storiesEntryOf, type WrittenEntry } from './stories-entries.js';

type Named = string | { name: string };
type StaticEntry = string | { from: string; to: string };

/** Frameworks whose stories are not Lit templates, nodes or HTML. */
const otherFramework =
  /(^|[/\\-])(angular|ember|nextjs|nuxt|preact|qwik|react|server|solid|svelte|sveltekit|vue3?)(-[\w-]+)?$/;
const buildKeys = ['webpackFinal', 'babel', 'refs', 'experimental_indexers', 'previewAnnotations'];

/** A name may be given as the path of its package. */
function packageNameOf(named: Named): string {
  const name = typeof named === 'string' ? named : named.name;
  return name.replaceAll('\\', '/').replace(/^.*\/node_modules\//, '');
}

/** `./public:/assets` is the short form of `{ from, to }`. */
function staticOf(entry: StaticEntry, folder: string): StorybookSetup['statics'][number] {
  const [from = '', to = ''] =
    typeof entry === 'string' ? entry.split(/:(?![\\/]{2}|\\)(?<!^\w:)/) : [entry.from, entry.to];
  return { from: resolve(folder, from), to: to.replace(/^\.?\/+|\/+$/g, '') };
}

/** Storybook on Vite publishes `public/` unasked. Not so here if a config may name another, or a catalog was built into it. */
function publicFolderOfVite(root: string, mainFile: string): StorybookSetup['statics'] {
  const from = join(root, 'public');
  const configs = [mainFile, findModule([root], 'vite.config')];
  const isConfigured = configs.some((file) => file && /\bpublicDir\b/.test(readText(file)));
  return isFolder(from) && !isConfigured && !isFile(join(from, 'iframe.html')) ? [{ from, to: '' }] : [];
}

/** `%STORYBOOK_NAME%` stands for a variable. */
function htmlFile(file: string, env: Record<string, string>): string {
  if (!isFile(file)) return '';
  return readText(file).replace(/%(\w+)%/g, (whole, name: string) => env[name] ?? whole);
}

async function readSetup(mainFile: string): Promise<StorybookSetup | undefined> {
  const folder = dirname(mainFile);
  const root = dirname(folder);
  const { main, files } = await importMain(mainFile);
  /** Any key may be a function, which is given the value so far. */
  const valueAt = async <T>(key: string, start: T): Promise<T> => {
    const value = await main[key];
    return ((typeof value === 'function' ? await value(start, presetOptions(mainFile)) : value) ??
      start) as T;
  };
  const framework = packageNameOf(await valueAt<Named>('framework', ''));
  if (otherFramework.test(framework)) return undefined;

  const env = await valueAt('env', envVariables(root, 'STORYBOOK_'));
  const docs = await valueAt<{ defaultName?: string; autodocs?: boolean | 'tag' }>('docs', {});
  const headFile = join(folder, 'preview-head.html');
  const bodyFile = join(folder, 'preview-body.html');
  const statics = (await valueAt<StaticEntry[]>('staticDirs', [])).map((entry) => staticOf(entry, folder));
  const installed = findPackage('storybook', root);
  return {
    root,
    mainFile,
    previewFile: findModule([folder], 'preview', ['tsx', 'jsx']),
    inputs: [...files, headFile, bodyFile],
    stories: (await valueAt<WrittenEntry[]>('stories', [])).map((entry) => storiesEntryOf(entry, folder)),
    statics: [...(framework.endsWith('-vite') ? publicFolderOfVite(root, mainFile) : []), ...statics],
    head: await valueAt('previewHead', htmlFile(headFile, env)),
    body: await valueAt('previewBody', htmlFile(bodyFile, env)),
    env,
    docsName: docs.defaultName ?? 'Docs',
    autodocs: docs.autodocs ?? 'tag',
    addons: (await valueAt<Named[]>('addons', [])).filter(Boolean).map(packageNameOf),
    rollupPlugins: (await valueAt('rollupFinal', { plugins: [], output: {} })).plugins,
    ignoredKeys: buildKeys.filter((key) => key in main),
    version: installed && readPackageJson(installed).version,
  };
}

export interface StorybookSearch {
  /** The config's `storybook`. */
  setting: string | false | undefined;
  root: string;
  base: string;
  configFile: string | undefined;
}

/** A monorepo may keep its Storybook in one of its packages. */
function onlyMainBelow(root: string): string | undefined {
  const folders = globSync('{*,*/*}/.storybook', {
    cwd: root,
    onlyDirectories: true,
    ignore: ['**/node_modules/**'],
  });
  const mains = folders.flatMap((folder) => findModule([join(root, folder)], 'main') ?? []);
  const fitting = mains.filter((file) => /storybook[\w/-]*[/-](web-components|html)\b/.test(readText(file)));
  return fitting.length === 1 ? fitting[0] : undefined;
}

function findMain({ setting, root, base, configFile }: StorybookSearch): string | undefined {
  if (setting === false) return undefined;
  if (!setting) return findModule([join(root, '.storybook')], 'main') ?? onlyMainBelow(root);
  const mainFile = findModule([resolve(base, setting)], 'main');
  if (mainFile) return mainFile;
  throw new UserError({
    code: 'missing-file',
    ...placeOf(configFile ?? base, 'storybook'),
    message: `The folder "${setting}" has no main.ts or main.js.`,
    remedy: "Give the path of Storybook's config folder, such as `.storybook`, from this file.",
  });
}

/** A config that was only found, and fails, costs its stories and not the catalog. */
export async function loadStorybook(
  search: StorybookSearch,
): Promise<{ setup?: StorybookSetup; warning?: Diagnostic }> {
  const mainFile = findMain(search);
  if (!mainFile) return {};
  try {
    return { setup: await inFolder(dirname(dirname(mainFile)), () => readSetup(mainFile)) };
  } catch (error) {
    const [cause] = error instanceof UserError ? diagnosticsOf(error) : [];
    const warning: Diagnostic = {
      file: mainFile,
      ...cause,
      code: 'storybook-skipped',
      message: `Storybook's stories are left out, as its config cannot be read. ${messageOf(error)}`,
      remedy: "Mend the file or install what it imports, or set `storybook: false` in Tagbook's config.",
    };
    if (search.setting) throw new UserError(warning);
    return { warning };
  }
}
