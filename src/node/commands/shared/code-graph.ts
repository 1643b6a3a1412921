// Which components load a file of a bundle: by an import, or because their code mentions another component's tag, which
// the canvas then loads.

export interface BundledCode {
  /** The names of the bundle's files, those in folders apart. */
  names: string[];
  textOf(name: string): string;
  /** The registry, which every story loads. */
  entry: string;
  components: { id: string; tag?: string; file: string }[];
}

const fileName = /[\w.$~@+-]+\.\w+/g;
const tagName = /[a-z][a-z0-9_.]*(?:-[a-z0-9_]+)+/g;

/** The entry, and the parts that list a large catalog's components. */
export function registryFilesOf({ names, entry }: BundledCode): string[] {
  return [entry, ...names.filter((name) => /^registry-\d+-[\w-]+\.js$/.test(name))];
}

/** For each file, the files that make it load. The registry lists every component and loads none by itself. */
function loadersOf(code: BundledCode): Map<string, string[]> {
  const loaders = new Map(code.names.map((name): [string, string[]] => [name, []]));
  const fileOfTag = new Map(code.components.map(({ tag, file }) => [tag, file]));
  const componentFiles = new Set(code.components.map(({ file }) => file));
  const registry = registryFilesOf(code);
  for (const name of code.names.filter((each) => /\.(js|css)$/.test(each))) {
    const text = code.textOf(name);
    let loaded: string[] = text.match(fileName) ?? [];
    if (registry.includes(name)) loaded = loaded.filter((each) => !componentFiles.has(each));
    else if (name.endsWith('.js'))
      loaded.push(...new Set(text.match(tagName)?.flatMap((tag) => fileOfTag.get(tag) ?? [])));
    for (const each of new Set(loaded)) loaders.get(each)?.push(name);
  }
  return loaders;
}

/** The ids of the components whose stories may load one of these files. */
export function componentsLoading(files: Iterable<string>, code: BundledCode): Set<string> {
  const loaders = loadersOf(code);
  const reached = new Set(files);
  for (const file of reached) for (const loader of loaders.get(file) ?? []) reached.add(loader);
  const isForAll = reached.has(code.entry);
  return new Set(code.components.filter(({ file }) => isForAll || reached.has(file)).map(({ id }) => id));
}
