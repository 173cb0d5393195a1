import { createQuery, createWorld, type Entity, trait } from 'koota';
import { busyTrial, OTHER_KINDS, passesOf } from '../../ecs/movement/busy-world.ts';
import { DT } from '../../ecs/moving-trial.ts';
import type { Subject } from '../../harness/subject.ts';

const Position = trait({ x: 0, y: 0 });
const Velocity = trait({ x: 0, y: 0, angular: 0 });
const OTHERS = Array.from({ length: OTHER_KINDS }, () => trait({ amount: 0 }));
const movers = createQuery(Position, Velocity);
const NOWHERE = { x: Number.NaN, y: Number.NaN };

/** Each of the dozen other systems is an `updateEach`, as koota's manual teaches. */
export default (async (setting) => {
  const passes = passesOf(setting);
  const world = createWorld();
  const move = (dt: number): void => {
    for (const entity of world.query(movers)) {
      const { x, y } = entity.get(Position) ?? NOWHERE;
      const velocity = entity.get(Velocity) ?? NOWHERE;
      entity.set(Position, { x: x + velocity.x * dt, y: y + velocity.y * dt });
    }
  };
  return busyTrial<Entity>(setting, {
    spawn: ({ x, y, velocity }, kind) => world.spawn(Position({ x, y }), Velocity(velocity), OTHERS[kind]),
    despawn: (entity) => entity.destroy(),
    frame() {
      for (const Other of OTHERS) {
        world.query(Other).updateEach(([other]) => {
          other.amount += DT;
        });
      }
      for (let pass = 0; pass < passes; pass++) move(DT);
    },
    positionOf: (entity) => entity.get(Position) ?? NOWHERE,
  });
}) satisfies Subject;
