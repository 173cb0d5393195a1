import { definePlugin, Local, NO_ENTITY, priorityAfter } from 'bolide';
import { Camera, CameraLimits, Follow, Position } from 'bolide/components';
import { Build, FIELD, Hand, Prop } from '../sim/index.ts';

/** Keeps the car, if there is one, a third of the way across the view. */
export const camera = definePlugin({
  name: 'camera',
  setup({ world, addSystem }) {
    const props = world.select({ prop: Prop });
    const hands = world.query(Hand);
    const spawnCamera = () =>
      world.spawn(
        Local(),
        Camera(),
        Position({ x: FIELD.width / 2, y: FIELD.height / 2 }),
        Follow({ x: FIELD.width / 6, lag: 0.16 }),
        CameraLimits({ width: 1e6, height: FIELD.height }),
      );
    let camera = spawnCamera();
    addSystem({
      name: 'camera',
      priority: priorityAfter('physics'),
      step() {
        if (world.commands(Build).length > 0) {
          world.despawn(camera);
          camera = spawnCamera();
        }
        const car = [...props].find(({ prop }) => prop.kind === 'chassis');
        // Following a dragged car would move the pointer on through the world, for ever.
        world.edit(camera, Follow).target = car && hands.size === 0 ? car.entity : NO_ENTITY;
      },
    });
  },
});
