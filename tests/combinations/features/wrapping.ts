import { WrapArea } from 'bolide/components';
import { wrap } from 'bolide/wrap';
import fc from 'fast-check';
import { edit, type Feature, STAGE } from '../feature.ts';

/** A world that wraps on both axes, on one or on neither. It starts open. */
export const wrapping: Feature = {
  plugins: () => [
    wrap(STAGE),
    {
      name: 'open world',
      setup: ({ world }) => void Object.assign(world.resource(WrapArea), WrapArea.initial),
    },
  ],
  edits: {
    wrap: edit(
      { width: fc.constantFrom(STAGE.width, STAGE.width, 0), height: fc.constantFrom(0, STAGE.height) },
      ({ world }, size) => Object.assign(world.resource(WrapArea), size),
      { weight: 2 },
    ),
  },
};
