// Looks in the finished code for what would leave a story broken or unstyled, although it has compiled.
import type { Diagnostic } from '../base/diagnostics.js';
import { componentFilePattern, isFile } from '../base/paths.js';
import { placeOf } from '../base/place-of.js';
import { readText } from '../base/read-text.js';
import type { Bundle } from '../bundle/bundle.js';
import { withoutSourceMap } from '../bundle/minify.js';
import type { Contents } from '../read/contents.js';
import { variablesIn } from '../read/themes/css-variables.js';

/** A few may be for the page that uses an element to set. */
const fewestVariables = 3;
const maxExamples = 3;

/** By the end of the extension, as in `.mjs`, `.tsx` and `.scss`. */
const scriptOrStylesheet = /\.\w*(js|ts|x|ss)$/;
/** A quick test that saves looking closer. `__PURE__` is a bundler's comment. */
const mayHaveConstant = /__(?!PURE_)[A-Z][A-Z\d_]*__/;
/** A name such as `__VERSION__` that is read as a variable, and is no property, key or string. */
const constantName = /(?<![\w$.'"`@#-])__[A-Z][A-Z\d_]*__(?![\w$'"`:])/g;
/** A block comment has a limit, because what looks like its start may be part of a string. */
const comments = /\/\*[^]{0,2000}?\*\/|^\s*\/\/.*/gm;
/** The at-rules that only a PostCSS plugin understands. `@apply --name` is Polymer's, and works at run time. */
const uncompiledRule = /@(tailwind|apply(?! --)|custom-media) /;

/** The bundle's scripts and stylesheets as one text, without their source maps. */
function codeOf({ files }: Bundle): string {
  const texts = [...files].flatMap(([name, file]) => {
    if (!/\.(js|css)$/.test(name) || (typeof file === 'object' && 'copyOf' in file)) return [];
    return withoutSourceMap(typeof file === 'string' ? file : Buffer.from(file).toString());
  });
  return texts.join('\n');
}

function sourceWith({ inputs }: Bundle, pattern: RegExp): string | undefined {
  const sources = [...inputs].filter(
    (file) => scriptOrStylesheet.test(file) || componentFilePattern.test(file),
  );
  return sources.sort().find((file) => isFile(file) && pattern.test(readText(file)));
}

/** By custom, a name such as `__VERSION__` is one that the project's build replaces. */
export function undefinedConstants(bundle: Bundle, code = codeOf(bundle)): Diagnostic[] {
  if (!mayHaveConstant.test(code)) return [];
  const names = new Set(code.replace(comments, '').match(constantName));
  return [...names].flatMap((name) => {
    // Code that tests for the name can do without it.
    if (code.includes(`typeof ${name}`)) return [];
    const file = sourceWith(bundle, new RegExp(name));
    if (!file) return [];
    const message = `Nothing defines ${name}, so the code that reads it will throw.`;
    const remedy = `Give its value under \`define\` in the config, as in \`define: { ${name}: '"1.0"' }\`.`;
    return { code: 'undefined-constant', ...placeOf(file, name), message, remedy };
  });
}

function uncompiledCss(code: string, bundle: Bundle): Diagnostic[] {
  const rule = uncompiledRule.exec(code)?.[0].trim();
  if (!rule) return [];
  const file = sourceWith(bundle, new RegExp(`${rule} |@import ['"]tailwindcss`));
  if (!file) return [];
  const message = `${rule} reaches the browser as it is written, where it does nothing.`;
  const remedy = 'Install the plugin that compiles it, and list it in a PostCSS config or a Vite config.';
  return [{ code: 'uncompiled-css', ...placeOf(file, rule), message, remedy }];
}

function undefinedVariables(code: string, { project, elements }: Contents): Diagnostic[] {
  const { canvasHead = '', autoStylesheet } = project.config;
  const isStyledByConfig = autoStylesheet === false || /<link|<style/.test(canvasHead);
  if (isStyledByConfig || elements.every(({ isThirdParty }) => isThirdParty)) return [];
  const { used, missing } = variablesIn([code]);
  if (missing.size < fewestVariables || missing.size < used.size / 2) return [];
  const examples = [...missing].sort().slice(0, maxExamples).join(', ');
  return [
    {
      code: 'undefined-variables',
      file: project.preview,
      message: `The elements will look unstyled: nothing defines ${missing.size} of the ${used.size} CSS variables that they read, such as ${examples}.`,
      remedy:
        "Import the theme's stylesheet in preview.ts. If a script of the project generates it, run that first.",
    },
  ];
}

export function reviewBundle(contents: Contents, bundle: Bundle): Diagnostic[] {
  const code = codeOf(bundle);
  return [
    ...undefinedConstants(bundle, code),
    ...uncompiledCss(code, bundle),
    ...undefinedVariables(code, contents),
  ];
}
