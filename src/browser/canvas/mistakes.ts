// Errors that few visitors meet, whose words load when one is thrown.

export function noSuchStory(storyId: string, siblings: readonly { id: string }[] | undefined): Error {
  const others = siblings ? ` Its component has ${siblings.map(({ id }) => id).join(', ')}.` : '';
  return new Error(
    `There is no story "${storyId}" in this catalog. It may have been renamed or removed.${others}`,
  );
}

export function notRenderable(): Error {
  return new Error('A builder or setup must return a Lit template, a node or an HTML string.');
}

export function storyLeftOut(): Error {
  return new Error(
    'setup() returned markup without the story in it. Include its first argument, or return nothing.',
  );
}
