// Packages hold thousands of scripts, many of them minified, so these are searched as text and not parsed.

export interface Registration {
  tag: string;
  className?: string;
  /** Otherwise the call only has the shape of one, as when a minifier has renamed the helper. */
  isCertain: boolean;
}

export interface Script {
  registrations: Registration[];
  /** Every quoted text that could be a tag. */
  quoted: Set<string>;
  /** The specifiers of its static imports and re-exports. */
  imports: string[];
}

const tag = `['"\`](?<tag>[a-z][\\w.]{0,40}-[\\w.-]{0,80})['"\`]`;
const name = '[A-Za-z_$][\\w$]{0,80}';
const definer = '(?:define|register|[cC]ustomElement)\\w{0,30}(?:\\$\\d)?';

const certainPatterns = [
  // `define('x-y', Class)`
  `${definer}\\(\\s*${tag}\\s*,\\s*(?:class\\b|(?<className>${name})\\s*[,)])`,
  // A compiled decorator: `__decorate([customElement('x-y')], Class)`
  `\\[\\s*${name}\\(\\s*${tag}\\s*\\)\\s*(?:,[^;]{0,200}?)?\\],\\s*(?<className>${name})\\s*\\)`,
  // `Class.define('x-y')` and `Class.define({ name: 'x-y' })`
  `\\b(?<className>[A-Z][\\w$]{0,80})\\.(?:define|register|compose)\\(\\s*(?:\\{\\s*name:\\s*)?${tag}`,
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

export function readScript(text: string): Script {
  const code = withoutComments(text);
  const quoted = new Set([...code.matchAll(quotedTag)].flatMap(([, found]) => found ?? []));
  const registrations = quoted.size
    ? [...registrationsIn(code, certainPatterns, true), ...registrationsIn(code, possiblePatterns, false)]
    : [];
  const imports = [...code.matchAll(staticImport)].flatMap(([, specifier]) => specifier ?? []);
  return { registrations, quoted, imports };
}

/** Whether a module does nothing but import and re-export others. */
export function isBarrel(text: string): boolean {
  const link = /\b(?:import|export)\s*(?:(?:\*(?:\s*as\s+\w+)?|\{[^{}]*\})\s*from\s*)?['"][^'"\n]+['"]/g;
  return /^[\s;]*$/.test(withoutComments(text).replace(link, ''));
}
