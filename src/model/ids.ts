/** Splits at punctuation and at changes of case: `IconButton` and `icon_button` each give two words. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
}

export function kebabCase(name: string): string {
  return wordsOf(name).join('-').toLowerCase();
}

function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function titleCase(name: string): string {
  return wordsOf(name).map(capitalise).join(' ');
}

export function pascalCase(name: string): string {
  return wordsOf(name).map(capitalise).join('');
}

/** The property that an attribute conventionally stands for. */
export function propertyNameOf(attribute: string): string {
  return attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function storyIdOf(componentId: string, storyName: string): string {
  return `${componentId}--${kebabCase(storyName)}`;
}

/** A kebab-case name never holds `--`, though a tag may. */
export function componentIdOf(storyId: string): string {
  const at = storyId.lastIndexOf('--');
  return at < 0 ? storyId : storyId.slice(0, at);
}

export function isValidTag(name: unknown): name is string {
  return typeof name === 'string' && name.includes('-') && /^[a-z][-._0-9a-z\u00b7-\uffff]*$/.test(name);
}
