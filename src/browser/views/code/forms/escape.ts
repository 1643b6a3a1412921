const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};

export function entity(character: string): string {
  return entities[character] ?? `&#${character.charCodeAt(0)};`;
}

/** White space of other kinds than the usual is written as an entity, so that a reader sees it and no compiler trims it. */
export function escapeText(text: string): string {
  return text.replace(/&(?! )|<|[^\S \n\t]/g, entity);
}

export function quoted(value: string): string {
  if (value.includes('"') && !value.includes("'")) return `'${value.replace(/&(?! )|[^\S ]/g, entity)}'`;
  return `"${value.replace(/&(?! )|"|[^\S ]/g, entity)}"`;
}

/** These are never switches, so an empty one reads better with its quotes. */
const textAttributes = /^(alt|class|href|label|placeholder|style|title|value)$/;

export function htmlAttribute(name: string, value: string): string {
  return value || textAttributes.test(name) ? `${name}=${quoted(value)}` : name;
}

/** The content of a `<style>` or a `<script>`. CSS, JavaScript and JSON all read `\/` as a slash. */
export function rawText(text: string): string {
  return text.replace(/<\/(?=style|script)/gi, '<\\/');
}

export function inBackticks(text: string): string {
  return text.replace(/[`\\]|\$(?=\{)/g, '\\$&');
}
