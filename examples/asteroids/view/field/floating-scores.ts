import { Local, rotate, type System, type Vector, type World } from 'bolide';
import { BitmapText, DrawOrder, Lifetime, Position, Rotation } from 'bolide/components';
import { add } from 'bolide/geometry';
import { tween } from 'bolide/tweens';
import { FIELD, Scored } from '../../sim/index.ts';
import { Z } from './depth.ts';
import { INK } from './palette.ts';
import type { FieldSettings } from './settings.ts';

const SECONDS = 0.9;
const RISE = 30;
/** Lesser hits come so thick that their labels would hide each other. */
const LEAST_SHOWN = 50;
/** Text does not wrap round the field, so it starts this far inside it. */
const MARGIN = 48;

const inside = (value: number, length: number): number => Math.max(MARGIN, Math.min(length - MARGIN, value));

function float(
  world: World,
  points: number,
  hit: Vector,
  { reducedMotion, textAngle = 0 }: FieldSettings,
): void {
  const at = { x: inside(hit.x, FIELD.width), y: inside(hit.y, FIELD.height) };
  const look =
    points >= 300 ? { size: 22, fill: INK.shot } : { size: points >= 100 ? 16 : 13, fill: 0xdfe6ff };
  const label = world.spawn(
    Local(),
    Position(at),
    Rotation({ angle: textAngle }),
    BitmapText({ text: `${points}`, font: 'monospace', weight: 700, ...look }),
    DrawOrder({ z: Z.score }),
    Lifetime({ seconds: SECONDS }),
  );
  tween(world, label, BitmapText, { alpha: 0 }, { seconds: SECONDS, ease: 'cubicIn' });
  if (reducedMotion) return;
  const above = add(at, rotate({ x: 0, y: -RISE }, textAngle));
  tween(world, label, Position, above, { seconds: SECONDS, ease: 'cubicOut' });
}

/** Shows what a good hit was worth, where it happened. */
export const floatingScores = (settings: FieldSettings): System => ({
  name: 'floating scores',
  frame({ world }) {
    for (const { at, points } of world.events(Scored)) {
      if (points >= LEAST_SHOWN) float(world, points, at, settings);
    }
  },
});
