// Turns what bundlers, their plugins and the compilers of stylesheets throw into diagnostics.
import { stripVTControlCharacters } from 'node:util';
import type { RollupLog } from 'rollup';
import { diagnosticsOf, messageOf, UserError, type Diagnostic } from '../base/diagnostics.js';
import { isFile } from '../base/paths.js';
import { placeOf } from '../base/place-of.js';
import { unbuiltIn } from '../base/unresolved.js';
import { missingCompiler } from '../project/toolchain/tools.js';
import { isScript, isVirtual, splitQuery } from './module-ids.js';

export type HostError = Partial<RollupLog>;

/** Rolldown gathers the errors of a run in one. */
export function errorsOf(thrown: unknown): HostError[] {
  const { errors } = Object(thrown) as { errors?: HostError[] };
  return errors?.length && errors.every(({ message }) => message) ? errors : [Object(thrown) as HostError];
}

function fileOf(id: string | undefined): string | undefined {
  const path = id && !isVirtual(id) ? splitQuery(id).path : undefined;
  return path && isFile(path) ? path : undefined;
}

/** The cause alone: a host adds colours, the plugin's name, a place and a code frame. */
function causeOf(text: string): string {
  const lines = stripVTControlCharacters(text).trim().split('\n');
  const [first = '', second = ''] = lines.map((line) => line.trim());
  const isHeading = /failed with \d+ errors?:$/.test(first);
  const cause = (isHeading ? second || (lines[2] ?? '') : first)
    .replace(/^(\[[^\]]*\]:? *|Error: |\S+ \(\d+:\d+\): |\S+:\d+:\d+: (ERROR: )?)+/, '')
    .replace(/, imported by .*| \(Note that you need .*/, '');
  return /[.!?]$/.test(cause) ? cause : `${cause}.`;
}

function remedyFor(id: string | undefined): string {
  if (!id || isScript(id)) return 'Mend the code at this place.';
  return /\.(svelte|vue)(\?|$)/.test(id)
    ? "It takes the framework's Vite plugin: install that and Vite, and list it in vite.config."
    : 'Say what such a file should give under `loaders` in the config, or add a plugin for it to `rollupPlugins` or to a Vite config.';
}

/** For an error of the host's own, such as a name that is not exported. */
export function diagnosticOfHostError({ code, id, loc, message = '' }: HostError): Diagnostic {
  const file = fileOf(id);
  const cause = causeOf(message);
  if (code === 'MISSING_EXPORT') {
    // The host's line numbers are those of the compiled code.
    const place = file && placeOf(file, /"([^"]+)"/.exec(cause)?.[1] ?? '');
    const remedy = 'Correct the import. If it is a type, write `import type` or `export type`.';
    return { code: 'compile-error', ...place, message: cause, remedy };
  }
  const isOwnLine = id && /\.[cm]?js$/.test(id);
  const line = isOwnLine ? loc?.line : undefined;
  const text = !id || isScript(id) ? cause : 'A file of this kind cannot be imported.';
  return {
    code: 'compile-error',
    file,
    line,
    column: loc && loc.column + 1,
    message: text,
    remedy: remedyFor(id),
  };
}

/** For what a plugin has thrown, while it worked on the module with this id. */
export function diagnosticOfPluginError(thrown: unknown, plugin: string, id?: string): Diagnostic {
  const isOurs = thrown instanceof UserError || plugin.startsWith('tagbook:');
  if (isOurs) return { file: fileOf(id), ...(diagnosticsOf(thrown)[0] as Diagnostic) };
  const { loc } = Object(thrown) as HostError;
  const file = fileOf(loc?.file) ?? fileOf(id);
  const place = { file, line: loc?.line, column: loc?.column };
  const text = messageOf(thrown);
  const compiler = /Preprocessor dependency "([^"]+)" not found/.exec(text)?.[1];
  if (compiler) return missingCompiler(compiler.replace('-embedded', ''), file);
  const unbuilt = file && unbuiltIn(text, file);
  if (unbuilt) return unbuilt;
  // These stand for the compilers that come with Vite, so the fault is the file's.
  if (/^(vite|builtin):(css|esbuild|oxc|json|vite-)/.test(plugin))
    return {
      code: 'compile-error',
      ...place,
      message: causeOf(text),
      remedy: 'Mend the code at this place.',
    };
  if (/^(vite:(build-)?import-analysis|commonjs)/.test(plugin))
    return diagnosticOfHostError({ id, loc, message: text });
  return {
    code: 'plugin-failed',
    ...place,
    message: causeOf(text),
    remedy: `Check this file, and the plugin "${plugin}".`,
  };
}

/** Only what the project's own plugins say. The host's advice is about a library's build, or is given by Tagbook too. */
export function warningOfLog({ plugin, id, loc, message = '' }: HostError): Diagnostic | undefined {
  if (!plugin || /^(tagbook|builtin|commonjs|vite:(?!vue))/.test(plugin)) return undefined;
  return {
    code: 'plugin-warning',
    file: fileOf(id),
    line: loc?.line,
    message: `${plugin}: ${causeOf(message)}`,
  };
}
