import { definePlugin, Priority } from 'bolide';
import { Position } from 'bolide/components';
import { Build, FIELD, Hand, Prop } from '../sim/index.ts';

/** The part of the way to the car that the view moves in a step. */
const EASE = 0.1;

/** Slides the stage after the car, if there is one. It eases in steps and blends in frames, as bodies do. */
export const camera = definePlugin({
  name: 'camera',
  setup({ world, addSystem, requirePlugin }) {
    const { stage } = requirePlugin('render');
    const props = world.query(Prop);
    const hands = world.query(Hand);
    let [before, left] = [0, 0];
    addSystem({
      name: 'camera',
      priority: Priority.LOW - 1,
      step() {
        if (world.commands(Build).length > 0) left = 0;
        before = left;
        // Following a dragged car would move the pointer on through the world, for ever.
        if (hands.size > 0) return;
        for (const prop of props) {
          if (world.get(prop, Prop).kind !== 'chassis') continue;
          left += (Math.max(0, world.get(prop, Position).x - FIELD.width / 3) - left) * EASE;
        }
      },
      frame({ alpha }) {
        stage.x = -(before + (left - before) * alpha);
      },
    });
  },
});
