// Packages hold thousands of scripts, many of them minified, so these are searched as text and not parsed.
import { statSync } from 'node:fs';
import { readText } from '../../../base/read-text.js';

export interface Registration {
  tag: string;
  className?: string;
  /** Otherwise the call only has the shape of one, as when a minifier has renamed the helper. */
  isCertain: boolean;
  /** A class states the tag, and leaves it to its user to register it. */
  isStated?: boolean;
}

export interface Script {
  registrations: Registration[];
  /** Every quoted text that could be a tag. */
  quoted: Set<string>;
  /** The specifiers of its static imports and re-exports. */
  imports: string[];
  /** Those that it re-exports, or imports only to run them. */
  passedOn: string[];
  /** It does nothing but import and re-export. */
  isBarrel: boolean;
}

const tag = `['"\`](?<tag>[a-z][\\w.]{0,40}-[\\w.-]{0,80})['"\`]`;
const name = '[A-Za-z_$][\\w$]{0,80}';
/** A bundle for a `<script>` tag reaches its classes through its exports object. */
const className = `(?:${name}\\.)?(?<className>${name})`;
const definer = '(?:define|register|[cC]ustomElement)\\w{0,30}(?:\\$\\d)?';

const certainPatterns = [
  // `define('x-y', Class)`
  `${definer}\\(\\s*${tag}\\s*,\\s*(?:class\\b|${className}\\s*[,)])`,
  // A compiled decorator: `__decorate([customElement('x-y')], Class)`
  `\\[\\s*${name}\\(\\s*${tag}\\s*\\)\\s*(?:,[^;]{0,200}?)?\\],\\s*${className}\\s*\\)`,
  // `Class.define('x-y')` and `Class.define({ name: 'x-y' })`
  `\\b(?<className>[A-Z][\\w$]{0,80})\\.(?:define|register|compose)\\(\\s*(?:\\{\\s*name:\\s*)?${tag}`,
  // `Polymer({ is: 'x-y' })` and `define({ tag: 'x-y' })`
  `\\b(?:Polymer|${definer})\\(\\s*\\{\\s*(?:is|tag):\\s*${tag}`,
  // `customElement('x-y')`, as a standard decorator is compiled
  `\\bcustomElement\\(\\s*${tag}\\s*\\)`,
].map((pattern) => new RegExp(pattern, 'g'));

/** `e('x-y', t)`, and `is: 'x-y'` or `tagName = 'x-y'` in a class that a helper registers. */
const possiblePatterns = [
  `(?<![\\w$.])[\\w$]{1,2}\\(${tag},\\s*(?<className>${name})\\)`,
  `\\b(?:is|tag|tagName)(?:\\s*[:=]|\\(\\)\\s*\\{\\s*return)\\s*${tag}`,
].map((pattern) => new RegExp(pattern, 'g'));

const quotedTag = new RegExp(tag, 'g');
const staticImport = /\b(?:from|import)\s*['"]([^'"\n]{1,200})['"]/g;
const passingOn = /\b(?:import|export\s*(?:\*|\{[^{}]*\})\s*from)\s*['"]([^'"\n]{1,200})['"]/g;
/** Examples in comments register tags too. Only comments that start a line are sure to be comments. */
const comment = /^[ \t]*(?:\/\/.*|\/\*[^]*?(?:\*\/|$(?![^])))/gm;

function registrationsIn(code: string, patterns: RegExp[], isCertain: boolean): Registration[] {
  const matches = patterns.flatMap((pattern) => [...code.matchAll(pattern)]);
  return matches.flatMap(({ groups }) =>
    groups?.tag ? { tag: groups.tag, className: groups.className, isCertain } : [],
  );
}

export function withoutComments(text: string): string {
  return text.replace(comment, '');
}

/** A file that cannot be read says nothing. If the catalog needs it, bundling reports why. */
export function packageText(file: string): string {
  try {
    return readText(file);
  } catch {
    return '';
  }
}

export function searchScript(text: string): Script {
  const code = withoutComments(text);
  const captured = (pattern: RegExp): string[] =>
    [...code.matchAll(pattern)].flatMap(([, found]) => found ?? []);
  const quoted = new Set(captured(quotedTag));
  const registrations = quoted.size
    ? [...registrationsIn(code, certainPatterns, true), ...registrationsIn(code, possiblePatterns, false)]
    : [];
  const isBarrel = !/[(=]/.test(code);
  return { registrations, quoted, imports: captured(staticImport), passedOn: captured(passingOn), isBarrel };
}

/** A watching command reads its packages again at every save. */
const searched = new Map<string, { stamp: string; script: Script }>();

export function readScript(file: string): Script {
  const stats = statSync(file, { throwIfNoEntry: false });
  const stamp = `${stats?.mtimeMs} ${stats?.size}`;
  const known = searched.get(file);
  if (known?.stamp === stamp) return known.script;
  const script = searchScript(packageText(file));
  searched.set(file, { stamp, script });
  return script;
}
