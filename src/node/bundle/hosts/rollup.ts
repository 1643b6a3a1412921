import { guarded } from '../plugins/guard.js';
import { executionOrder } from './execution-order.js';
import { inputOptions, outputOptions, sourcemapOption, type Host } from './host.js';

export const rollupHost: Host = async (job, plugins) => {
  const { rollup } = await import('rollup');
  const { default: commonjs } = await import('@rollup/plugin-commonjs');
  const build = await rollup({
    ...inputOptions(job),
    cache: false,
    plugins: [
      ...plugins,
      guarded(commonjs({ extensions: ['.js', '.cjs'], ignoreDynamicRequires: true }), job.failures),
      executionOrder(job.project.root),
    ],
  });
  try {
    const { output } = await build.generate({
      ...outputOptions(job),
      generatedCode: 'es2015',
      externalImportAttributes: false,
      sourcemap: sourcemapOption(job),
    });
    return { output, watchFiles: build.watchFiles };
  } finally {
    await build.close();
  }
};
