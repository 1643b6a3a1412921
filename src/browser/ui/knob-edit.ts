import type { ParamChanges } from '../../model/route.js';

export interface KnobEdit {
  key?: string;
  changes: ParamChanges;
  typing?: boolean;
}
