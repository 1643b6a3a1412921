// Looks names up in the text of the DOM's types, which takes a fiftieth of the time that parsing them does.
import { dirname, join } from 'node:path';
import { readText } from '../../base/read-text.js';
import { ts } from './typescript.js';

interface DomInterface {
  bases: string[];
  body: string;
}

interface DomLibrary {
  interfaces: Map<string, DomInterface>;
  /** The text of each type alias. */
  aliases: Map<string, string>;
}

let library: DomLibrary | undefined;

function readLibrary(): DomLibrary {
  const text = readText(join(dirname(ts.getDefaultLibFilePath({})), 'lib.dom.d.ts'));
  const interfaces = new Map<string, DomInterface>();
  for (const match of text.matchAll(/^interface (\w+)(?:<.*?>)?(?: extends (.*))? \{$/gm)) {
    const [, name = '', bases] = match;
    const body = text.slice(match.index, text.indexOf('\n}', match.index));
    interfaces.set(name, { bases: bases?.split(', ') ?? [], body });
  }
  const aliases = new Map<string, string>();
  for (const [, name = '', type = ''] of text.matchAll(/^type (\w+) = (.*);$/gm)) aliases.set(name, type);
  return { interfaces, aliases };
}

function dom(): DomLibrary {
  return (library ??= readLibrary());
}

/** What a name such as `ScrollBehavior` stands for. */
export function domAlias(name: string): string | undefined {
  return dom().aliases.get(name);
}

export function isDomInterface(name: string): boolean {
  return dom().interfaces.has(name);
}

/** Whether the interface has this property, of its own or by inheritance. */
export function hasDomProperty(interfaceName: string, property: string): boolean {
  const found = dom().interfaces.get(interfaceName);
  if (!found) return false;
  const starts = [
    `    ${property}:`,
    `    ${property}?:`,
    `    readonly ${property}:`,
    `    get ${property}(`,
  ];
  if (starts.some((start) => found.body.includes(start))) return true;
  return found.bases.some((base) => hasDomProperty(base, property));
}

/** The tag that an interface such as `HTMLButtonElement` belongs to, if there is only one. */
export function tagOfDomInterface(name: string): string | undefined {
  const body = dom().interfaces.get('HTMLElementTagNameMap')?.body ?? '';
  const entries = [...body.matchAll(/"(\w+)": (\w+);/g)].filter(([, , type]) => type === name);
  return entries.length === 1 ? entries[0]?.[1] : undefined;
}
