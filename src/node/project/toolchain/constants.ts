import { envVariables } from '../env-variables.js';
import type { Project } from '../project.js';

/** Code, by the expression that it replaces. */
export type Constants = Record<string, string>;

export function asConstants(define: Record<string, unknown> = {}): Constants {
  const codeOf = (value: unknown): string =>
    typeof value === 'string' ? value : (JSON.stringify(value) ?? 'undefined');
  return Object.fromEntries(Object.entries(define).map(([name, value]) => [name, codeOf(value)]));
}

/** Storybook's variables are under `import.meta.env` with its Vite builder, and under `process.env` with Webpack. */
export function storybookConstants({ storybook }: Project): Constants {
  if (!storybook) return {};
  const variables = Object.entries({ STORYBOOK: 'true', ...storybook.env }).filter(([name]) =>
    /^\w+$/.test(name),
  );
  return Object.fromEntries(
    variables.flatMap(([name, value]) =>
      ['import.meta.env', 'process.env'].map((owner) => [
        `${owner}.${name}`,
        JSON.stringify(value) ?? 'undefined',
      ]),
    ),
  );
}

/** The constants of a build without Vite. `dev` has the same, so that it shows what will be published. */
export function constantsOf(project: Project): Constants {
  const { root, config } = project;
  const env = {
    BASE_URL: './',
    MODE: 'production',
    DEV: false,
    PROD: true,
    SSR: false,
    ...envVariables(root, 'VITE_'),
    ...project.storybook?.env,
  };
  const members = Object.entries(env)
    .filter(([name]) => /^\w+$/.test(name))
    .map(([name, value]) => [`import.meta.env.${name}`, JSON.stringify(value)]);
  return {
    'process.env.NODE_ENV': '"production"',
    'process.env': '{}',
    'import.meta.env': JSON.stringify(env),
    'import.meta.hot': 'undefined',
    ...Object.fromEntries(members),
    ...storybookConstants(project),
    ...asConstants(config.define),
  };
}
