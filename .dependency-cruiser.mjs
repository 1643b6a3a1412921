// Holds the order in which the parts of src/ may import each other. `npm run lint` checks it.
import { readdirSync } from 'node:fs';

/** In each folder, a part may import those that are listed after it. Parts in one string import none of each other. */
const order = {
  src: ['node browser', 'model'],
  'src/node': [
    'commands',
    'pipeline.ts',
    'host',
    'site',
    'bundle docs',
    'generate',
    'read',
    'project',
    'base',
  ],
  'src/node/commands': ['check dev diff export init new test', 'shared'],
  'src/node/bundle': ['hosts', 'plugins', 'styles'],
  'src/node/site': ['pages report'],
  'src/node/docs': ['mdx', 'blocks', 'tokens', 'html'],
  'src/node/docs/mdx': ['blocks', 'run'],
  'src/node/read': ['storybook', 'themes stories', 'manifest', 'examples', 'types'],
  'src/node/read/manifest': ['packages', 'sources'],
  'src/node/project': ['toolchain', 'storybook', 'config'],
  'src/browser': [
    'shell embed dev check look preload reports',
    'views',
    'ui',
    'storybook tester',
    'canvas',
    'api',
    'base',
  ],
  'src/browser/storybook': ['imports testing'],
  'src/browser/tester': ['input storage'],
  'src/browser/views': ['review docs', 'code', 'story', 'knobs'],
  'src/browser/canvas': ['panels', 'children', 'session', 'mount', 'inputs', 'elements stage'],
  'src/browser/api': ['addons builders', 'story', 'knobs'],
};

/** A folder that is missing from the table would be free to import in a circle. */
function assertListed(folder) {
  const listed = order[folder]?.join(' ').split(' ') ?? [];
  const subfolders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const { name } of subfolders) {
    if (subfolders.length > 1 && !listed.includes(name))
      throw new Error(`Give ${folder}/${name} its place in the order in .dependency-cruiser.mjs.`);
    assertListed(`${folder}/${name}`);
  }
}
assertListed('src');

function rulesFor(folder, rows) {
  const pathOf = (part) => `^${folder}/${part}(/|$)`;
  return rows.flatMap((row, index) => {
    const notBelow = rows.slice(0, index + 1).flatMap((each) => each.split(' '));
    return row.split(' ').flatMap((part) => {
      const barred = notBelow.filter((other) => other !== part);
      if (!barred.length) return [];
      return {
        name: 'imports-run-one-way',
        severity: 'error',
        from: { path: pathOf(part) },
        // A part that loads on demand may lie anywhere, but on its own side.
        to: { path: barred.map(pathOf), ...(folder !== 'src' && { dynamic: false }) },
      };
    });
  });
}

export default {
  forbidden: [
    {
      name: 'no-circles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['dynamic-import'] } },
    },
    {
      name: 'node-modules-stay-in-node',
      severity: 'error',
      from: { path: '^src/(browser|model)/' },
      to: { dependencyTypes: ['core'] },
    },
    ...Object.entries(order).flatMap(([folder, rows]) => rulesFor(folder, rows)),
  ],
  options: {
    exclude: ['node_modules', '\\.test\\.ts$'],
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
};
