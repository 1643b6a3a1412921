import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Library {
  name: string;
  version: string;
  /** Those that go into the catalog. */
  packages: string[];
  /** Installed beside them, for the set-up that the manual gives. */
  extras?: string[];
}

export const librariesFolder = process.env.TAGBOOK_LIBRARIES ?? join(tmpdir(), 'tagbook-libraries');

const scoped = (scope: string, names: string[]) => names.map((name) => `${scope}/${name}`);

export const libraries: Library[] = [
  { name: 'shoelace', version: '2.20.1', packages: ['@shoelace-style/shoelace'] },
  { name: 'material', version: '2.5.0', packages: ['@material/web'] },
  { name: 'ui5', version: '2.26.0', packages: ['@ui5/webcomponents'] },
  {
    name: 'spectrum',
    version: '1.12.2',
    packages: scoped('@spectrum-web-components', ['button', 'slider', 'textfield', 'switch']),
    extras: ['@spectrum-web-components/theme'],
  },
  { name: 'carbon', version: '2.63.0', packages: ['@carbon/web-components'] },
  { name: 'vaadin', version: '25.3.0', packages: scoped('@vaadin', ['button', 'text-field', 'combo-box']) },
  { name: 'media', version: '4.19.4', packages: ['media-chrome'] },
  { name: 'fluent', version: '3.1.3', packages: ['@fluentui/web-components'] },
  { name: 'ignite', version: '7.4.0', packages: ['igniteui-webcomponents'] },
  { name: 'ionic', version: '9.0.5', packages: ['@ionic/core'] },
  { name: 'calcite', version: '5.1.2', packages: ['@esri/calcite-components'] },
  { name: 'nord', version: '4.20.0', packages: ['@nordhealth/components'] },
  { name: 'm3e', version: '2.5.4', packages: ['@m3e/web'] },
  { name: 'clarity', version: '6.17.0', packages: ['@cds/core'] },
  { name: 'umbraco', version: '1.18.1', packages: ['@umbraco-ui/uui'] },
  { name: 'vivid', version: '5.25.0', packages: ['@vonage/vivid'] },
  { name: 'wired', version: '2.1.2', packages: ['wired-elements'] },
];

export function libraryNamed(name: string): Library {
  const library = libraries.find((each) => each.name === name);
  if (!library) throw new Error(`"${name}" is not one of ${libraries.map((each) => each.name).join(', ')}.`);
  return library;
}

export function packageFlags({ packages }: Library): string[] {
  return packages.flatMap((name) => ['--package', name]);
}

export function npmInstall(folder: string, specifiers: string[]): void {
  const flags = ['--save-exact', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
  execFileSync('npm', ['install', ...flags, ...specifiers], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
}

/** A project that holds the library and nothing else. It is kept for the next run. */
export function install({ name, version, packages, extras = [] }: Library): string {
  const folder = join(librariesFolder, name);
  const all = [...packages, ...extras];
  const isInstalled = (each: string) => {
    const file = join(folder, 'node_modules', each, 'package.json');
    return existsSync(file) && JSON.parse(readFileSync(file, 'utf8')).version === version;
  };
  // npm writes its lock file last, so an install that was cut short is done again.
  if (existsSync(join(folder, 'package-lock.json')) && all.every(isInstalled)) return folder;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  npmInstall(
    folder,
    all.map((each) => `${each}@${version}`),
  );
  return folder;
}
