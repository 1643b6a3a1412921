import { minify } from 'rolldown/utils';

/** Some frameworks make the tag from the class's name. */
const keepNames = { class: true, function: false };

/** Used under every host: to keep class names, Vite's minifier would put a helper into each function. */
export async function minified(name: string, code: string): Promise<string> {
  const result = await minify(name, code, {
    module: true,
    compress: { target: 'es2022', keepNames },
    mangle: { keepNames },
    codegen: { legalComments: 'eof' },
  });
  // A browser may be able to run code that the minifier cannot parse.
  return result.errors.length ? code : result.code;
}

export function withoutSourceMap(code: string): string {
  const start = code.lastIndexOf('\n//# sourceMappingURL=data:');
  return start < 0 ? code : code.slice(0, start);
}
