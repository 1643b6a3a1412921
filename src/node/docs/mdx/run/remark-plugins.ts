import { dedent } from '../../html/from-markdown.js';

/** A node of JavaScript's syntax tree that may hold an expression. */
interface Holder {
  type: string;
  expression?: { type: string; [key: string]: unknown };
  loc?: { start: { line: number } };
}

/** What these plugins use of a node of MDX's syntax tree, or of an attribute. */
interface MdxNode {
  type: string;
  name?: string | null;
  lang?: string;
  value?: string | MdxNode | null;
  attributes?: MdxNode[];
  children?: MdxNode[];
  position?: { start: { line: number } };
  data?: { estree?: { body: Holder[] } };
}

/** A function of a line and one that gives an expression's value, which compiled code calls. */
export const expressionGuard = '__tagbookExpression';

function isExpression({ type }: MdxNode): boolean {
  return type === 'mdxFlowExpression' || type === 'mdxTextExpression';
}

function nodesIn(node: MdxNode): MdxNode[] {
  return [node, ...(node.children ?? []).flatMap(nodesIn)];
}

function guard(statement: Holder | undefined, line: number | undefined): void {
  if (!statement?.expression || statement.expression.type === 'JSXEmptyExpression') return;
  statement.expression = {
    type: 'CallExpression',
    callee: { type: 'Identifier', name: expressionGuard },
    arguments: [
      { type: 'Literal', value: line ?? 1 },
      { type: 'ArrowFunctionExpression', params: [], expression: true, body: statement.expression },
    ],
  };
}

/** The `{…}` of all the JSX in a piece of JavaScript. */
function bracesIn(node: unknown): Holder[] {
  if (!node || typeof node !== 'object') return [];
  const inner = Object.values(node).flatMap(bracesIn);
  return (node as Holder).type === 'JSXExpressionContainer' ? [node as Holder, ...inner] : inner;
}

/** An expression that throws must cost no more than itself. */
export function guardExpressions(): (tree: unknown) => void {
  return (tree) => {
    for (const node of nodesIn(tree as MdxNode)) {
      for (const braces of bracesIn(node.data?.estree)) guard(braces, braces.loc?.start.line);
      if (isExpression(node)) guard(node.data?.estree?.body[0], node.position?.start.line);
      for (const { value, position } of node.attributes ?? [])
        if (value && typeof value === 'object') guard(value.data?.estree?.body[0], position?.start.line);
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
