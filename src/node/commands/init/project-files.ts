import { join } from 'node:path';
import { literal } from '../../base/escape.js';
import { isFile, relativePath } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Config } from '../../project/config/config.js';
import type { Contents } from '../../read/contents.js';

function withScripts(packageText: string): string {
  const json = JSON.parse(packageText) as { scripts?: Record<string, string> };
  const scripts = json.scripts ?? {};
  for (const name of ['dev', 'build']) {
    const command = `tagbook ${name}`;
    if (Object.values(scripts).some((script) => script.includes(command))) continue;
    const key = name in scripts ? `catalog:${name}` : name;
    scripts[key] ??= command;
  }
  const indent = /^[ \t]+/m.exec(packageText)?.[0] ?? '  ';
  return `${JSON.stringify({ ...json, scripts }, null, indent)}\n`;
}

/** Adds the lines that a .gitignore lacks. A slash at either end makes no difference. */
function withLines(text: string, lines: string[]): string {
  const present = new Set(text.split('\n').map((line) => line.trim().replace(/^\/|\/$/g, '')));
  const missing = lines.filter((line) => !present.has(line.replace(/\/$/, '')));
  if (!missing.length) return text;
  const separator = text === '' || text.endsWith('\n') ? '' : '\n';
  return `${text}${separator}${missing.join('\n')}\n`;
}

function configCode(config: Config): string {
  const options = Object.entries(config).flatMap(([key, value]) =>
    value === undefined ? [] : `  ${key}: ${literal(value).replaceAll('","', '", "')},\n`,
  );
  return `import { defineConfig } from "tagbook/config";\n\nexport default defineConfig({\n${options.join('')}});\n`;
}

function previewCode({ stylesheets }: Contents, isTyped: boolean): string {
  // Importing one of the others by hand would lose the rest of its set-up.
  const plain = stylesheets.filter(({ needsLook, offline }) => !needsLook && !offline);
  const imports = plain.map(({ specifier }) => `import ${literal(specifier)};\n`).join('');
  const types = isTyped && imports ? '/// <reference types="tagbook/assets" />\n' : '';
  const intro = '// Runs in the canvas before any story: import stylesheets and set libraries up here.\n';
  return `${types}${intro}import { definePreview } from "tagbook";\n${imports}\nexport default definePreview({});\n`;
}

/** The new text of each file that `init` changes. `config` is unset where the project has one. */
export function projectFiles(contents: Contents, config: Config | undefined): Map<string, string> {
  const { project, elements } = contents;
  const files = new Map<string, string>();
  const edit = (name: string, change: (text: string | undefined) => string): void => {
    const file = join(project.root, name);
    const before = isFile(file) ? readText(file) : undefined;
    const after = change(before);
    if (after !== before) files.set(file, after);
  };
  const isTyped = !project.analysesSources || !elements.every(({ classFile }) => classFile?.endsWith('js'));
  const extension = isTyped ? 'ts' : 'js';
  if (config) edit(`tagbook.config.${extension}`, () => configCode(config));
  if (!project.preview && !project.storybook)
    edit(`preview.${extension}`, () => previewCode(contents, isTyped));
  edit('package.json', (text) => withScripts(text ?? '{\n  "private": true\n}'));
  const out = config?.out ?? relativePath(project.root, project.out);
  edit('.gitignore', (text) =>
    withLines(text ?? 'node_modules/\n', ['.tagbook/', '*.stories.g.ts', `${out}/`]),
  );
  return files;
}
