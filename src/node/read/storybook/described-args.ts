import type { DescribedArg } from '../stories/component.js';
import type { TS } from '../types/typescript.js';
import type { StaticModule } from './static-module.js';

/** What is literal in a meta's `argTypes`. */
export function describedArgs(module: StaticModule, argTypes: TS.Expression | undefined): DescribedArg[] {
  return [...module.keysOf(argTypes)].map(([key, argType]) => {
    const textAt = (path: string): string | undefined => {
      const value = module.value(module.at(argType, path));
      return value === undefined || typeof value === 'object' ? undefined : String(value);
    };
    const options = module.texts(module.at(argType, 'options')).map((option) => `'${option}'`);
    return {
      name: textAt('name') ?? key,
      description: module.markdown(module.at(argType, 'description'))?.text,
      type: textAt('table.type.summary') ?? (options.join(' | ') || (textAt('type.name') ?? textAt('type'))),
      isHidden: textAt('table.disable') === 'true',
      default: textAt('table.defaultValue.summary'),
    };
  });
}
