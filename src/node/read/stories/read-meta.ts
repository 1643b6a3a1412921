import type { BlockEdit } from '../../../model/doc-blocks.js';
import { didYouMean } from '../../base/diagnostics.js';
import { blockEditsProblem } from '../../project/config/validate-config.js';
import { keyOf, literalValue, unwrap } from '../types/literals.js';
import { placeOfNode, ts, type TS } from '../types/typescript.js';
import type { Documentation, MetaFields } from './component.js';
import { documentationOf } from './documentation.js';
import { calleeOf, fail, notLiteral, textIn } from './syntax.js';

export const metaKeys = ['name', 'path', 'id', 'docs', 'description', 'tags', 'status', 'designLink'];

export function docsIn(expression: TS.Expression): Documentation {
  const node = unwrap(expression);
  if (!ts.isTaggedTemplateExpression(node)) return documentationOf(textIn(node, '`docs`'), placeOfNode(node));
  return { text: textIn(node.template, '`docs`'), isHtml: true };
}

function blocksIn(node: TS.Expression): BlockEdit[] {
  const value = literalValue(node) ?? notLiteral(node, '`blocks`');
  const problem = blockEditsProblem(value);
  return problem
    ? fail(node, 'invalid-meta', problem, "The edits and blocks are listed in Tagbook's docs/pages.md.")
    : (value as BlockEdit[]);
}

function tagsIn(node: TS.Expression): string[] {
  if (!ts.isArrayLiteralExpression(node)) notLiteral(node, '`tags`');
  return node.elements.map((tag) => textIn(tag, 'A tag'));
}

/** Reads a call of `Meta` or `MetaWithArgs`. */
export function readMeta(call: TS.CallExpression): MetaFields {
  const [first, second] = call.arguments.map(unwrap);
  const isTagless = calleeOf(call) === 'MetaWithArgs' && (!first || ts.isObjectLiteralExpression(first));
  if (!isTagless && !first) fail(call, 'invalid-meta', '`Meta` needs a tag.', "Write Meta('my-element').");
  const meta: MetaFields = first && !isTagless ? { tag: textIn(first, 'The tag') } : {};
  const options = isTagless ? first : second;
  if (!options) return meta;
  if (!ts.isObjectLiteralExpression(options)) notLiteral(options, '`meta`');
  for (const property of options.properties) {
    const key = keyOf(property.name);
    if (!key || !ts.isPropertyAssignment(property)) notLiteral(property, '`meta`');
    if (!metaKeys.includes(key) && key !== 'blocks') {
      fail(
        property,
        'invalid-meta',
        `"${key}" is not an option of \`meta\`.`,
        `${didYouMean(key, [...metaKeys, 'blocks'])}It takes ${metaKeys.join(', ')}, blocks.`,
      );
    }
    const value = unwrap(property.initializer);
    if (key === 'docs') meta.docs = docsIn(value);
    else if (key === 'blocks') meta.blocks = blocksIn(value);
    else if (key === 'tags') meta.tags = tagsIn(value);
    else Object.assign(meta, { [key]: textIn(value, `\`${key}\``) });
  }
  return meta;
}
