import type { ScenarioEntry } from '../../../model/catalog.js';
import { kebabCase } from '../../../model/ids.js';
import { readText } from '../../base/read-text.js';
import type { Project } from '../../project/project.js';
import { keyOf, literalValue, unwrap } from '../types/literals.js';
import { parseSource, ts, type TS } from '../types/typescript.js';
import { objectIn, propertyOf } from './syntax.js';

/** What a name stands for, when the file declares it at its top. */
function follow(expression: TS.Expression): TS.Expression {
  const node = unwrap(expression);
  const declarations = node
    .getSourceFile()
    .statements.filter(ts.isVariableStatement)
    .flatMap((each) => [...each.declarationList.declarations]);
  if (!ts.isIdentifier(node)) return node;
  const value = declarations.find(({ name }) => keyOf(name) === node.text)?.initializer;
  return value ? unwrap(value) : node;
}

/** For the navigation. A scenario that is made by running code is left out here, and is tested all the same. */
export function scenarioNames(owner: TS.ObjectLiteralExpression | undefined): ScenarioEntry[] | undefined {
  const value = propertyOf(owner, 'scenarios');
  const list = value && follow(value);
  if (!list || !ts.isArrayLiteralExpression(list)) return undefined;
  return list.elements.flatMap((element) => {
    const nameNode = propertyOf(objectIn(follow(element)), 'name');
    const name = nameNode && literalValue(nameNode);
    return typeof name === 'string' ? [{ id: kebabCase(name), name }] : [];
  });
}

export function previewScenarios({ preview }: Project): ScenarioEntry[] | undefined {
  if (!preview) return undefined;
  const exported = parseSource(preview, readText(preview)).statements.find(ts.isExportAssignment);
  return exported ? scenarioNames(objectIn(follow(exported.expression))) : undefined;
}
