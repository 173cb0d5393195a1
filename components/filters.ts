import { data, type ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { listOfNames } from './list-of-names.ts';

/** Applies filters to a layer, a camera or any drawn entity, in order. `game.render.filters.set` names them. */
export const Filters = defineComponent(
  'Filters',
  { names: data<readonly string[]>([]) },
  {},
  { cosmetic: true, rules: { names: listOfNames } },
);
export type Filters = ValueOf<typeof Filters>;
