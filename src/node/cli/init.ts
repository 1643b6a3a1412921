import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Config } from '../config/config.js';
import { loadProject, type Project, type SourceFlags } from '../config/project.js';
import { UserError } from '../diagnostics.js';
import { findPackage, readPackageJson } from '../files/packages.js';
import { isFile, isInstalled, relativePath } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { writeAtomically } from '../files/write-file.js';
import { literal } from '../generate/code.js';
import { applyPlan, planWrites } from '../generate/write-generated.js';
import { manifestFileOf } from '../manifest/read-manifest.js';
import { Pipeline, type Contents } from '../pipeline.js';
import { isTagbookSite } from '../site/site-marker.js';
import { isFrameworkPackage } from '../types/frameworks.js';
import { count, note } from './report.js';

/** The project's dependencies and workspaces that have a manifest. */
function packagesWithManifests(root: string): string[] {
  const { dependencies, devDependencies, workspaces } = readPackageJson(root);
  const globs = (Array.isArray(workspaces) ? workspaces : workspaces?.packages) ?? [];
  const members = globSync(
    globs.map((glob) => `${glob}/package.json`),
    { cwd: root, absolute: true },
  );
  const names = [
    ...Object.keys({ ...dependencies, ...devDependencies }),
    ...members.flatMap((file) => readPackageJson(dirname(file)).name ?? []),
  ];
  return [...new Set(names)].sort().filter((name) => {
    const folder =
      !isFrameworkPackage(name) &&
      !/^(tagbook$|@custom-elements-manifest\/)/.test(name) &&
      findPackage(name, root);
    return folder && manifestFileOf(folder);
  });
}

/** What the flags name; else the project's own sources, its manifest, or its packages: the first to hold elements. */
async function survey(project: Project): Promise<Contents> {
  const nothing = { ...project, analysesSources: false, manifests: [], packages: [] };
  const packages = packagesWithManifests(project.root);
  const choices = [
    { ...nothing, analysesSources: true },
    ...(project.manifests.length ? [project] : []),
    ...(packages.length ? [{ ...nothing, packages }] : []),
  ];
  let firstError: unknown;
  for (const choice of project.isNarrowed || project.configFiles.length ? [project] : choices) {
    try {
      return await new Pipeline(choice).read();
    } catch (error) {
      if (!(error instanceof UserError) || error.diagnostics[0]?.code !== 'no-elements') throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}

function configFor({ project, elements }: Contents): Config {
  const { root, title, packages, manifests } = project;
  const files = elements.flatMap(({ classFile }) =>
    classFile && !isInstalled(classFile) ? relativePath(root, classFile) : [],
  );
  const globs = files.map(
    (file) => `${file.includes('/') ? `${file.split('/')[0]}/**/` : ''}*.${file.split('.').at(-1)}`,
  );
  const packageJson = readPackageJson(root);
  // In a fresh clone dist/ is not there yet, and most build tools write to it without being told.
  const ownsDist =
    (packageJson.scripts?.build ?? 'tagbook build') !== 'tagbook build' ||
    /\bdist\b/.test(JSON.stringify(packageJson)) ||
    (existsSync(project.out) && !isTagbookSite(project.out));
  return {
    title,
    sources: project.analysesSources ? [...new Set(globs)].sort() : undefined,
    packages: packages.length ? packages : undefined,
    manifests: manifests.length ? manifests.map((file) => relativePath(root, file)) : undefined,
    out: ownsDist ? 'catalog-dist' : undefined,
  };
}

function withScripts(packageText: string): string {
  const json = JSON.parse(packageText) as { scripts?: Record<string, string> };
  const scripts = (json.scripts ??= {});
  for (const name of ['dev', 'build']) {
    if (!Object.values(scripts).some((script) => script.includes(`tagbook ${name}`)))
      scripts[name in scripts ? `catalog:${name}` : name] ??= `tagbook ${name}`;
  }
  return `${JSON.stringify(json, null, /^[ \t]+/m.exec(packageText)?.[0] ?? 2)}\n`;
}

function withLines(text: string, lines: string[]): string {
  const present = new Set(text.split('\n').map((line) => line.trim().replace(/^\/|\/$/g, '')));
  const missing = lines.filter((line) => !present.has(line.replace(/\/$/, '')));
  return missing.length ? `${text.replace(/([^\n])$/, '$1\n')}${missing.join('\n')}\n` : text;
}

export async function init(flags: SourceFlags): Promise<void> {
  const contents = await survey(await loadProject(flags));
  const { project, elements, stylesheets } = contents;
  const { root } = project;
  const edit = (name: string, change: (text: string | undefined) => string): void => {
    const file = join(root, name);
    const before = isFile(file) ? readText(file) : undefined;
    const after = change(before);
    if (after === before) return;
    writeAtomically(file, after);
    console.log(`${before === undefined ? 'Wrote' : 'Updated'} ${relativePath('.', file)}`);
  };

  const config = project.configFiles.length ? undefined : configFor(contents);
  const extension = config?.sources?.every((glob) => glob.endsWith('js')) ? 'js' : 'ts';
  if (config) {
    const options = Object.entries(config).flatMap(([key, value]) =>
      value === undefined ? [] : `  ${key}: ${literal(value).replaceAll('","', '", "')},\n`,
    );
    edit(
      `tagbook.config.${extension}`,
      () =>
        `import { defineConfig } from "tagbook/config";\n\nexport default defineConfig({\n${options.join('')}});\n`,
    );
  } else note('The config that is there already is kept.');
  if (!project.preview) {
    const imports = stylesheets.map(({ specifier }) => `import ${literal(specifier)};\n`).join('');
    const types = extension === 'ts' && imports ? '/// <reference types="tagbook/assets" />\n' : '';
    const intro =
      types + '// Runs in the canvas before any story: import stylesheets and set libraries up here.\n';
    edit(
      `preview.${extension}`,
      () =>
        `${intro}import { definePreview } from "tagbook";\n${imports}\nexport default definePreview({});\n`,
    );
  }
  edit('package.json', (text) => withScripts(text ?? '{\n  "private": true\n}'));
  const out = config?.out ?? relativePath(root, project.out);
  edit('.gitignore', (text) =>
    withLines(text ?? 'node_modules/\n', ['.tagbook/', '*.stories.g.ts', `${out}/`]),
  );

  const configured = await loadProject({ config: flags.config });
  applyPlan(configured, planWrites(await new Pipeline(configured).generate()));
  console.log(`Found ${count(elements.length, 'element')}. Run \`npx tagbook dev\` to see the catalog.`);
}
