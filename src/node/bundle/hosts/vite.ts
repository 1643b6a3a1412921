import pLimit from 'p-limit';
import type { InputOptions, Plugin } from 'rollup';
import { asConstants, storybookConstants } from '../../project/toolchain/constants.js';
import type { ViteSetup } from '../../project/toolchain/vite-setup.js';
import type { ViteConfig, VitePlugin } from '../../project/toolchain/vite-types.js';
import { aliasesOf } from '../../project/toolchain/vite-workspaces.js';
import type { Job } from '../job.js';
import { guarded } from '../plugins/guard.js';
import { executionOrder } from './execution-order.js';
import { inputOptions, outputOptions, sourcemapOption, type Host, type HostOutput } from './host.js';
import { importEarly, rolldownInput, rolldownOutput, withoutIdleRuntime } from './rolldown.js';

/** The project's plugins keep state for one build at a time. */
const oneAtATime = pLimit(1);

/** Of the project's build settings, those that say how code compiles. The rest are about the library's files. */
const keptSettings = ['assetsInlineLimit', 'cssMinify', 'cssTarget', 'dynamicImportVarsOptions'];

/** The settings for the bundler inside Vite, which is Rolldown or Rollup. */
function bundlerSettings(job: Job, { vite, config }: ViteSetup): Record<string, unknown> {
  const input = { ...inputOptions(job), onwarn: () => undefined };
  if (vite.rolldownVersion) {
    const output = { ...outputOptions(job), ...rolldownOutput(job) };
    return { rolldownOptions: { ...input, ...rolldownInput, output } };
  }
  const output = { ...outputOptions(job), externalImportAttributes: false };
  return {
    rollupOptions: { ...input, output },
    commonjsOptions: { include: [/node_modules/, /\.c?js$/], ...(config.build?.commonjsOptions as object) },
  };
}

function buildSettings(job: Job, setup: ViteSetup): Record<string, unknown> {
  const kept = Object.entries(setup.config.build ?? {}).filter(([name]) => keptSettings.includes(name));
  return {
    cssMinify: false,
    ...Object.fromEntries(kept),
    ...bundlerSettings(job, setup),
    outDir: job.project.cacheFolder,
    write: false,
    emptyOutDir: false,
    copyPublicDir: false,
    target: 'es2022',
    minify: false,
    modulePreload: false,
    reportCompressedSize: false,
    cssCodeSplit: job.mode !== 'single',
    sourcemap: sourcemapOption(job),
  };
}

/** Runs after the project's plugins, some of which set up a library's build. */
function overrideSettings(job: Job, setup: ViteSetup): VitePlugin {
  return {
    name: 'tagbook:settings',
    enforce: 'post',
    config: {
      order: 'post',
      handler(config: ViteConfig): void {
        config.base = './';
        config.build = buildSettings(job, setup);
        config.experimental = { ...(config.experimental as object), renderBuiltUrl: undefined };
        delete config.environments;
      },
    },
  };
}

/** Rollup stops at the first module that one of Vite's plugins fails on, where Rolldown goes on. */
function guardAll({ failures }: Job): Plugin {
  return {
    name: 'tagbook:guard',
    options: (options: InputOptions) => ({
      ...options,
      plugins: (options.plugins as Plugin[]).map((plugin) => guarded(plugin, failures)),
    }),
  };
}

/** Sass would print its deprecations, thousands of lines on a large library, between Tagbook's own warnings. */
function withQuietSass({ vite, config }: ViteSetup): ViteConfig {
  const quiet = { logger: { warn: () => undefined, debug: () => undefined } };
  const { css } = vite.mergeConfig(
    { css: { preprocessorOptions: { scss: quiet, sass: quiet } } },
    { css: config.css },
  );
  return { ...config, css };
}

export function viteHost(setup: ViteSetup): Host {
  const { vite, config } = setup;
  return (job, plugins) =>
    oneAtATime(async () => {
      const { project } = job;
      const linking = vite.rolldownVersion
        ? [importEarly, withoutIdleRuntime]
        : [executionOrder(project.root), guardAll(job)];
      const result = await vite.build({
        ...withQuietSass(setup),
        configFile: false,
        mode: typeof config.mode === 'string' ? config.mode : 'production',
        logLevel: 'silent',
        customLogger: undefined,
        build: {},
        define: { ...storybookConstants(project), ...config.define, ...asConstants(project.config.define) },
        resolve: { ...config.resolve, alias: [...project.aliases, ...aliasesOf(config)] },
        plugins: [...plugins, ...linking, overrideSettings(job, setup)],
      });
      return { output: (result as HostOutput).output, watchFiles: [] };
    });
}
