/** Between them, every system has one. */
const sansSerif = ['Helvetica Neue', 'Segoe UI', 'Roboto', 'Arial', 'Liberation Sans', 'DejaVu Sans'];
const monospace = ['Menlo', 'Consolas', 'Liberation Mono', 'DejaVu Sans Mono', 'Courier New'];

function isOnSystem(family: string): boolean {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return false;
  const widthIn = (families: string): number => {
    context.font = `72px ${families}`;
    return context.measureText('mmmwwwlli').width;
  };
  return widthIn(`"${family}", serif`) === widthIn(`"${family}", monospace`);
}

function facesFor(family: string): string[] {
  const names = /mono|code/i.test(family) ? monospace : sansSerif;
  const face = (weights: string, endings: string[]): string => {
    const sources = names.flatMap((name) => endings.map((ending) => `local("${name}${ending}")`));
    return `@font-face { font-family: "${family}"; font-weight: ${weights}; src: ${sources.join()} }`;
  };
  return [face('1 599', ['', ' Regular']), face('600 1000', [' Bold'])];
}

/** CSS that lets a font of the system stand in for each family, where the browser would take a serif. */
export function fallbackFaces(families: string[]): string {
  return families
    .filter((family) => !isOnSystem(family))
    .flatMap(facesFor)
    .join('\n');
}

const placeholder = `url('data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect x="4" y="4" width="16" height="16" rx="4" fill="none" stroke="#000" stroke-width="2"/><circle cx="12" cy="12" r="2.5"/></svg>',
)}')`;

/** CSS that draws a plain shape for an icon, which without its font would be the first letters of its name. */
export function iconPlaceholder([tag, family]: [string, string]): string {
  if (isOnSystem(family)) return '';
  return `${tag}:not(:has(*)) { background: currentColor; mask: ${placeholder} center / contain no-repeat }`;
}
