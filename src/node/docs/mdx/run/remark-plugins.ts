import { dedent } from '../../html/from-markdown.js';

/** What these plugins use of a node of MDX's syntax tree, or of an attribute. */
interface MdxNode {
  type: string;
  name?: string | null;
  lang?: string;
  value?: string | MdxNode | null;
  attributes?: MdxNode[];
  children?: MdxNode[];
  position?: { start: { line: number } };
  data?: { estree?: { body: { expression?: object }[] } };
}

/** A function of a line and one that gives an expression's value, which compiled code calls. */
export const expressionGuard = '__tagbookExpression';

function isExpression({ type }: MdxNode): boolean {
  return type === 'mdxFlowExpression' || type === 'mdxTextExpression';
}

function nodesIn(node: MdxNode): MdxNode[] {
  return [node, ...(node.children ?? []).flatMap(nodesIn)];
}

function guard({ data }: MdxNode, line: number | undefined): void {
  const [statement] = data?.estree?.body ?? [];
  if (!statement?.expression) return;
  statement.expression = {
    type: 'CallExpression',
    callee: { type: 'Identifier', name: expressionGuard },
    arguments: [
      { type: 'Literal', value: line ?? 1 },
      { type: 'ArrowFunctionExpression', params: [], expression: true, body: statement.expression },
    ],
  };
}

/** An expression that throws must cost no more than itself. */
export function guardExpressions(): (tree: unknown) => void {
  return (tree) => {
    for (const node of nodesIn(tree as MdxNode)) {
      if (isExpression(node)) guard(node, node.position?.start.line);
      for (const { value, position } of node.attributes ?? [])
        if (value && typeof value === 'object') guard(value, position?.start.line);
    }
  };
}

/** A story that is defined in MDX, as before Storybook 8, is code for the canvas. It is shown, and not run. */
export function showInlineStories(): (tree: unknown) => void {
  return (tree) => {
    const stories = nodesIn(tree as MdxNode).filter(
      ({ name, attributes }) => name === 'Story' && attributes?.some((each) => each.name === 'name'),
    );
    for (const story of stories) {
      story.attributes = story.attributes?.filter(({ name }) => name === 'name');
      for (const node of nodesIn(story).filter(isExpression)) {
        const value = typeof node.value === 'string' ? dedent(node.value) : '';
        Object.assign(node, { type: 'code', lang: 'js', value, data: undefined });
      }
    }
  };
}
