import { didYouMean, messageOf } from '../../base/diagnostics.js';
import { publicView } from '../../generate/run-generators.js';
import type { CustomBlock } from '../../project/config/config.js';
import type { Project } from '../../project/project.js';
import { nameOf, type Block, type BlockScope } from './block.js';
import { builtInBlocks, defaultBlocks } from './built-in-blocks.js';
import { applyEdits } from './edit-blocks.js';

function fromConfig(name: string, custom: CustomBlock, configFile: string): Block {
  return ({ page, component }, { options }) => {
    try {
      const output = custom(publicView(component), options);
      if (typeof output === 'string') page.markdown(output, configFile);
      else if (output) page.html(output.html);
    } catch (error) {
      const message = `The block "${name}" failed for ${component.id}: ${messageOf(error)}`;
      page.error(configFile, name, message, 'Mend it under `customBlocks`.');
    }
  };
}

/** Writes a component's page: the default blocks, edited by the config and then by the story file. */
export function writeBlocks(scope: BlockScope, { config, configFiles, root }: Project): void {
  const { page, component } = scope;
  const configFile = configFiles.at(-1) ?? root;
  const known = new Map(Object.entries(builtInBlocks));
  for (const [name, custom] of Object.entries(config.customBlocks ?? {}))
    known.set(name, fromConfig(name, custom, configFile));

  let blocks = applyEdits(
    [],
    [{ set: Object.keys(defaultBlocks) }, ...(config.blocks ?? [])],
    configFile,
    page,
  );
  const { storyFile } = component;
  if (storyFile?.meta.blocks) blocks = applyEdits(blocks, storyFile.meta.blocks, storyFile.file, page);

  for (const placed of blocks) {
    const name = nameOf(placed);
    const block = known.get(name);
    if (block) block(scope, placed);
    else {
      const remedy = `${didYouMean(name, known.keys())}Your own go under \`customBlocks\` in the config.`;
      page.error(placed.from, name, `There is no block "${name}".`, remedy);
    }
  }
}
