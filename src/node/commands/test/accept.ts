// What `--accept` names: the verdict files and the ids that a report gives.
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import type { BaselineRef, VerdictFile } from '../../../model/verdicts.js';
import { UserError } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';

/** By scenario id, the hash of the picture that was accepted, where one is known. */
export type Accepted = Map<string, string | undefined>;

const hashLength = 10;

export function pictureHash(image: Buffer): string {
  return createHash('sha256').update(image).digest('hex').slice(0, hashLength);
}

function isBaselineRef(value: unknown): value is BaselineRef {
  const { id, browser = '', picture = '' } = (value ?? {}) as Record<string, unknown>;
  return [id, browser, picture].every((field) => typeof field === 'string');
}

function readVerdicts(file: string): BaselineRef[] {
  const remedy = 'Download the verdicts again from the report of `tagbook test` or `tagbook diff`.';
  if (!isFile(file))
    throw new UserError({ code: 'missing-file', file, message: 'The verdicts do not exist.', remedy });
  const { format, formatVersion, accepted } = (readJson(file, remedy) ?? {}) as Partial<VerdictFile>;
  if (format === 'tagbook-verdicts' && typeof formatVersion === 'number' && formatVersion > 1) {
    const message = 'The verdicts come from a newer Tagbook.';
    throw new UserError({ code: 'invalid-verdicts', file, message, remedy: 'Run that version.' });
  }
  if (
    format === 'tagbook-verdicts' &&
    formatVersion === 1 &&
    Array.isArray(accepted) &&
    accepted.every(isBaselineRef)
  )
    return accepted;
  throw new UserError({ code: 'invalid-verdicts', file, message: 'This is not a file of verdicts.', remedy });
}

/** Each of `named` is a JSON file, `ID` or `ID@HASH`. */
export function readAccepted(named: string[], browser: string): Accepted {
  const all = named.flatMap((each): BaselineRef[] => {
    if (/\.json$/i.test(each)) return readVerdicts(resolve(each));
    const [, id = each, picture] = /^(.*)@([0-9a-f]+)$/.exec(each) ?? [];
    return [{ id, picture }];
  });
  const own = all.filter((each) => (each.browser ?? browser) === browser);
  if (own.length) return new Map(own.map(({ id, picture }) => [id, picture]));
  throw new UserError({
    code: 'no-scenarios',
    message: `The verdicts accept no baseline of ${browser}.`,
    remedy: all.length ? `Add --browser ${all[0]?.browser}.` : 'Accept a change in the report first.',
  });
}
