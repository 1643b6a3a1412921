import type { DescribedArg } from '../stories/component.js';
import type { TS } from '../types/typescript.js';
import type { StaticModule } from './static-module.js';

/** What is literal in a meta's `argTypes`. There are none unless one has a description, since knobs show the rest. */
export function describedArgs(module: StaticModule, argTypes: TS.Expression | undefined): DescribedArg[] {
  const args = [...module.keysOf(argTypes)].flatMap(([key, argType]): DescribedArg | [] => {
    const textAt = (path: string): string | undefined => {
      const value = module.value(module.at(argType, path));
      return value === undefined || typeof value === 'object' ? undefined : String(value);
    };
    if (textAt('table.disable') === 'true') return [];
    const options = module.texts(module.at(argType, 'options')).map((option) => `'${option}'`);
    return {
      name: textAt('name') ?? key,
      description: module.markdown(module.at(argType, 'description'))?.text,
      type: textAt('table.type.summary') ?? (options.join(' | ') || (textAt('type.name') ?? textAt('type'))),
      default: textAt('table.defaultValue.summary'),
    };
  });
  return args.some(({ description }) => description) ? args : [];
}
