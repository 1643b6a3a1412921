import { readFileSync } from 'node:fs';
import type { Plugin, TransformResult } from 'rollup';
import { literal } from '../../base/escape.js';
import { isFile, stylesheetPattern } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { urlCode } from '../assets.js';
import type { Job } from '../job.js';
import {
  flagsOf,
  isScript,
  isVirtual,
  mediaPattern,
  scriptPattern,
  splitQuery,
  textPattern,
} from '../module-ids.js';
import { dataUrlOf, Stylesheets } from '../styles/stylesheets.js';
import { wrapperCode } from './wrappers.js';

const scriptWithoutQuery = new RegExp(`^[^?]*${scriptPattern.source}`);

const exportText = (text: string): string => `export default ${literal(text)};`;
const exportUrl = (name: string): string => `export default ${urlCode(name)}.href;`;

function workerModule(name: string, flags: Set<string>): string {
  if (flags.has('url')) return exportUrl(name);
  const type = flags.has('sharedworker') ? 'SharedWorker' : 'Worker';
  return `export default function (options) { return new ${type}(${urlCode(name)}, { type: "module", ...options }); }`;
}

async function moduleFor(id: string, job: Job, stylesheets: Stylesheets): Promise<string | undefined> {
  const { assets } = job;
  const { path } = splitQuery(id);
  const flags = flagsOf(id);
  if (flags.has('worker') || flags.has('sharedworker'))
    return workerModule(await job.linkWorker(path), flags);
  if (flags.has('raw')) return exportText(readText(path));
  if (stylesheetPattern.test(path)) {
    if (flags.has('inline')) return exportText(await stylesheets.compile(path, 'inline'));
    if (!flags.has('url')) return wrapperCode('stylesheet', path);
    return exportUrl(assets.add(path.replace(/\.\w+$/, '.css'), await stylesheets.compile(path, 'linked')));
  }
  if (flags.has('inline')) return exportText(dataUrlOf(path));
  if (flags.has('url') || mediaPattern.test(path)) return exportUrl(assets.addFile(path));
  return textPattern.test(path) ? exportText(readText(path)) : undefined;
}

/** Without Vite: reads files, and makes modules of the stylesheets, images and texts that no other plugin has changed. */
export function fileModules(job: Job): Plugin {
  const stylesheets = new Stylesheets(job);
  const untouched = new Map<string, string>();
  return {
    name: 'tagbook:file-modules',
    load(id) {
      const { path } = splitQuery(id);
      if (isVirtual(id) || !isFile(path)) return null;
      if (isScript(id) || id.endsWith('.json')) return readText(path);
      // An image is handed to the user's plugins as Rollup itself would.
      const code = readFileSync(path, 'utf8');
      untouched.set(id, code);
      return { code, moduleType: 'js' };
    },
    transform: {
      filter: { id: { exclude: scriptWithoutQuery } },
      async handler(source, id) {
        const code = untouched.get(id) === source ? await moduleFor(id, job, stylesheets) : undefined;
        return code === undefined
          ? null
          : ({ code, map: { mappings: '' }, moduleType: 'js' } as TransformResult);
      },
    },
  };
}
