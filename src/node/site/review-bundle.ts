// Looks in the finished code for what would leave a story broken or unstyled, although it has compiled.
import type { Diagnostic } from '../base/diagnostics.js';
import { isFile } from '../base/paths.js';
import { placeOf } from '../base/place-of.js';
import { readText } from '../base/read-text.js';
import type { Bundle } from '../bundle/bundle.js';
import { withoutSourceMap } from '../bundle/minify.js';
import type { Contents } from '../read/contents.js';
import { variablesIn } from '../read/themes/css-variables.js';

/** A few may be for the page that uses an element to set. */
const fewestVariables = 3;

/** The bundle's scripts and stylesheets as one text, without their source maps. */
function codeOf({ files }: Bundle): string {
  const texts = [...files].flatMap(([name, file]) => {
    if (!/\.(js|css)$/.test(name) || (typeof file === 'object' && 'copyOf' in file)) return [];
    return withoutSourceMap(typeof file === 'string' ? file : Buffer.from(file).toString());
  });
  return texts.join('\n');
}

function sourceWith({ inputs }: Bundle, pattern: RegExp): string | undefined {
  return [...inputs]
    .sort()
    .find(
      (file) => /\.\w*(js|ts|x|ss|vue|svelte)$/.test(file) && isFile(file) && pattern.test(readText(file)),
    );
}

/** By custom, a name such as `__VERSION__` is one that the project's build replaces. */
export function undefinedConstants(bundle: Bundle, code = codeOf(bundle)): Diagnostic[] {
  if (!/__(?!PURE_)[A-Z][A-Z\d_]*__/.test(code)) return [];
  const withoutComments = code.replace(/\/\*[^]{0,2000}?\*\/|^\s*\/\/.*/gm, '');
  const names = new Set(withoutComments.match(/(?<![\w$.'"`@#-])__[A-Z][A-Z\d_]*__(?![\w$'"`:])/g));
  return [...names].flatMap((name) => {
    const file = !code.includes(`typeof ${name}`) && sourceWith(bundle, new RegExp(name));
    if (!file) return [];
    const message = `Nothing defines ${name}, so the code that reads it will throw.`;
    const remedy = `Give its value under \`define\` in the config, as in \`define: { ${name}: '"1.0"' }\`.`;
    return { code: 'undefined-constant', ...placeOf(file, name), message, remedy };
  });
}

function uncompiledCss(code: string, bundle: Bundle): Diagnostic[] {
  const rule = /@(tailwind|apply(?! --)|custom-media) /.exec(code)?.[0].trim();
  const file = rule && sourceWith(bundle, new RegExp(`${rule} |@import ['"]tailwindcss`));
  if (!file) return [];
  const message = `${rule} reaches the browser as it is written, where it does nothing.`;
  const remedy = 'Install the plugin that compiles it, and list it in a PostCSS config or a Vite config.';
  return [{ code: 'uncompiled-css', ...placeOf(file, rule), message, remedy }];
}

function undefinedVariables(code: string, { project, elements }: Contents): Diagnostic[] {
  const { canvasHead = '', autoStylesheet } = project.config;
  const isOthersConcern = autoStylesheet === false || /<link|<style/.test(canvasHead);
  if (isOthersConcern || elements.every(({ isThirdParty }) => isThirdParty)) return [];
  const { used, missing } = variablesIn([code]);
  if (missing.size < fewestVariables || missing.size < used.size / 2) return [];
  const examples = [...missing].sort().slice(0, 3).join(', ');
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
