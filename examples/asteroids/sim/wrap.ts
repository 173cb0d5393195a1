import { Priority, type System } from 'bolide';
import { Body, Position, teleport } from 'bolide/components';
import { FIELD } from './state.ts';

const within = (value: number, size: number): number => value - size * Math.floor(value / size);

export const wrapAround: System = {
  name: 'wrap around',
  priority: Priority.UTILITY,
  step({ world }) {
    for (const entity of world.query(Body, Position)) {
      const { x, y } = world.get(entity, Position);
      const wrapped = { x: within(x, FIELD.width), y: within(y, FIELD.height) };
      if (wrapped.x !== x || wrapped.y !== y) teleport(world, entity, wrapped);
    }
  },
};
