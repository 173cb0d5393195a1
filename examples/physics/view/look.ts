import { definePlugin, Local, type ValueOf } from 'bolide';
import { Circle, NO_COLOR, Position, Renderable } from 'bolide/components';
import { Hand, Prop } from '../sim/index.ts';

const SUNSET = [0x5b6cf9, 0xb45cf0, 0xff5d8f, 0xff9a52, 0xffe066];
const PAINTS = {
  scenery: { fill: 0x1c2440, stroke: 0x5d6ca8 },
  plank: { fill: 0x6b4a2b, stroke: 0xe0b078 },
  chassis: { fill: 0xe23d62, stroke: 0xffb3c4 },
  wheel: { fill: 0x252c45, stroke: 0xdfe5ff },
};

function mix(from: number, to: number, part: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - part) + ((to >> shift) & 255) * part) << shift;
  return channel(16) | channel(8) | channel(0);
}

function paintOf({ kind, shade }: ValueOf<typeof Prop>): Partial<Renderable> {
  if (kind !== 'cargo') return PAINTS[kind];
  const along = shade * (SUNSET.length - 1);
  const color = mix(SUNSET[Math.floor(along)], SUNSET[Math.ceil(along)], along % 1);
  return { fill: mix(color, 0x0b0f1e, 0.45), stroke: color, strokeWidth: 1.5 };
}

/** Gives the simulation's bodies their colours, and rings the point that is being dragged to. */
export const look = definePlugin({
  name: 'look',
  setup({ world, addSystem }) {
    const unpainted = world.select({ prop: Prop }, { none: [Renderable] });
    const hands = world.select({ position: Position }, { all: [Hand] });
    const ring = world.spawn(
      Local(),
      Position(),
      Circle({ radius: 7 }),
      Renderable({ fill: NO_COLOR, stroke: 0xffffff }),
    );
    addSystem({
      name: 'paint',
      frame() {
        for (const { entity, prop } of unpainted) world.add(entity, Renderable(paintOf(prop)));
        for (const { position } of hands) world.set(ring, Position(position));
        world.edit(ring, Renderable).alpha = hands.size;
      },
    });
  },
});
