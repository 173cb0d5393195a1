import { distance, polar, TAU, type Vector, type World } from 'bolide';
import { Body, Box, Circle, Outline, Position, RevoluteJoint, Rotation } from 'bolide/components';
import { angleOf, lerp, subtract } from 'bolide/geometry';
import { spawnBlock, spawnCrate } from './props.ts';
import { FIELD, Prop } from './state.ts';

const DECK = 290;
const BANK = 70;
const PLANKS = 20;
const SAG = 50;
const STAR = Array.from({ length: 10 }, (_, corner) => polar((corner * TAU) / 10, corner % 2 ? 12 : 26));

/** Hinged planks between two banks, with crates, balls and concave stars dropped on them. */
export function bridge(world: World): void {
  const [left, right] = [0, FIELD.width].map((x) =>
    spawnBlock(world, { x, y: DECK + 144 }, { width: 2 * BANK, height: 300 }),
  );
  spawnBlock(world, { x: FIELD.width / 2, y: 540 }, { width: FIELD.width - 2 * BANK, height: 80 });

  // Built sagging: a level deck would pull on its hinges without limit.
  const hinge = (index: number): Vector => {
    const along = index / PLANKS;
    return { x: BANK + along * (FIELD.width - 2 * BANK), y: DECK + 4 * SAG * along * (1 - along) };
  };
  let last = left;
  for (let index = 0; index < PLANKS; index++) {
    const [from, to] = [hinge(index), hinge(index + 1)];
    const plank = world.spawn(
      Position(lerp(from, to, 0.5)),
      Rotation({ angle: angleOf(subtract(to, from)) }),
      Box({ width: distance(from, to) - 2, height: 10 }),
      Body({ density: 12, friction: 0.6, angularDamping: 1 }),
      Prop({ kind: 'plank' }),
    );
    world.spawn(RevoluteJoint({ a: last, b: plank, anchor: from }));
    last = plank;
  }
  world.spawn(RevoluteJoint({ a: last, b: right, anchor: hinge(PLANKS) }));

  for (let index = 0; index < 18; index++) {
    const centre = {
      x: 160 + (index % 6) * 60 + Math.floor(index / 6) * 12,
      y: 220 - Math.floor(index / 6) * 70,
    };
    const shade = index / 17;
    const kind = (index + Math.floor(index / 6)) % 3;
    if (kind === 0) spawnCrate(world, centre, 30, shade);
    else {
      const shape = kind === 1 ? Outline({ points: STAR }) : Circle({ radius: 16 });
      world.spawn(Position(centre), shape, Body({ angularDamping: 0.5 }), Prop({ kind: 'cargo', shade }));
    }
  }
}
