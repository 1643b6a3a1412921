// Turns what bundlers, their plugins and the compilers of stylesheets throw into diagnostics.
import { stripVTControlCharacters } from 'node:util';
import type { RollupLog } from 'rollup';
import { diagnosticsOf, messageOf, UserError, type Diagnostic } from '../base/diagnostics.js';
import { componentFilePattern, isFile } from '../base/paths.js';
import { placeOf } from '../base/place-of.js';
import { unbuiltIn } from '../base/unresolved.js';
import { missingCompiler } from '../project/toolchain/tools.js';
import { isScript, isVirtual, splitQuery } from './module-ids.js';

export type HostError = Partial<RollupLog>;

const mendTheCode = 'Mend the code at this place.';

/** The line that a host puts above a list of errors. */
const errorsHeading = /failed with \d+ errors?:$/;
/** Any run of `[plugin] `, `Error: `, `file (1:2): ` and `file:1:2: ERROR: `. */
const causePrefix = /^(\[[^\]]*\]:? *|Error: |\S+ \(\d+:\d+\): |\S+:\d+:\d+: (ERROR: )?)+/;
const causeSuffix = /, imported by .*| \(Note that you need .*/;

/** The plugins that run Vite's own compilers. What they throw is a fault in the file. */
const compilerPlugins = /^(vite|builtin):(css|esbuild|oxc|json|vite-)/;
/** The plugins that parse a module for the host. What they throw is like an error of the host's own. */
const parserPlugins = /^(vite:(build-)?import-analysis|commonjs)/;
/** The plugins of Tagbook and of the hosts. Vue's is the project's, though it is named like one of Vite's. */
const builtInPlugins = /^(tagbook|builtin|commonjs|vite:(?!vue))/;

/** Rolldown gathers the errors of a run in one. */
export function errorsOf(thrown: unknown): HostError[] {
  const { errors } = Object(thrown) as { errors?: HostError[] };
  return errors?.length && errors.every(({ message }) => message) ? errors : [Object(thrown) as HostError];
}

function fileOf(id: string | undefined): string | undefined {
  if (!id || isVirtual(id)) return undefined;
  const { path } = splitQuery(id);
  return isFile(path) ? path : undefined;
}

function lineWithCause(text: string): string {
  const lines = stripVTControlCharacters(text).trim().split('\n');
  const [first = '', second = '', third = ''] = lines;
  if (!errorsHeading.test(first.trim())) return first.trim();
  return second.trim() || third;
}

/** The cause alone: a host adds colours, the plugin's name, a place and a code frame. */
function causeOf(text: string): string {
  const cause = lineWithCause(text).replace(causePrefix, '').replace(causeSuffix, '');
  return /[.!?]$/.test(cause) ? cause : `${cause}.`;
}

function remedyFor(id: string | undefined): string {
  if (!id || isScript(id)) return mendTheCode;
  const withoutQuery = id.replace(/\?.*/, '');
  return componentFilePattern.test(withoutQuery)
    ? "It takes the framework's Vite plugin: install that and Vite, and list it in vite.config."
    : 'Say what such a file should give under `loaders` in the config, or add a plugin for it to `rollupPlugins` or to a Vite config.';
}

/** For an error of the host's own, such as a name that is not exported. */
export function diagnosticOfHostError({ code, id, loc, message = '' }: HostError): Diagnostic {
  const file = fileOf(id);
  const cause = causeOf(message);
  if (code === 'MISSING_EXPORT') {
    // The host's line numbers are those of the compiled code.
    const [, name = ''] = /"([^"]+)"/.exec(cause) ?? [];
    const place = file ? placeOf(file, name) : {};
    const remedy = 'Correct the import. If it is a type, write `import type` or `export type`.';
    return { code: 'compile-error', ...place, message: cause, remedy };
  }
  // Only JavaScript reaches the host uncompiled, with its own line numbers.
  const line = id && /\.[cm]?js$/.test(id) ? loc?.line : undefined;
  const text = !id || isScript(id) ? cause : 'A file of this kind cannot be imported.';
  return {
    code: 'compile-error',
    file,
    line,
    column: loc ? loc.column + 1 : undefined,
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
  const unbuilt = file ? unbuiltIn(text, file) : undefined;
  if (unbuilt) return unbuilt;
  if (compilerPlugins.test(plugin)) {
    return { code: 'compile-error', ...place, message: causeOf(text), remedy: mendTheCode };
  }
  if (parserPlugins.test(plugin)) return diagnosticOfHostError({ id, loc, message: text });
  return {
    code: 'plugin-failed',
    ...place,
    message: causeOf(text),
    remedy: `Check this file, and the plugin "${plugin}".`,
  };
}

/** Only what the project's own plugins say. The host's advice is about a library's build, or is given by Tagbook too. */
export function warningOfLog({ plugin, id, loc, message = '' }: HostError): Diagnostic | undefined {
  if (!plugin || builtInPlugins.test(plugin)) return undefined;
  return {
    code: 'plugin-warning',
    file: fileOf(id),
    line: loc?.line,
    message: `${plugin}: ${causeOf(message)}`,
  };
}
