import { polar, TAU, type World } from 'bolide';
import { Body, Compound, type CompoundPart, Polygon, Position, RevoluteJoint } from 'bolide/components';
import { FIELD, Prop } from './state.ts';

const CENTRE = { x: FIELD.width / 2, y: FIELD.height / 2 };
const WALLS = 6;
const ROWS = 12;

/** 144 polygons in a drum of several shapes, turned by a motor. */
export function tumbler(world: World): void {
  const parts = Array.from({ length: WALLS }, (_, wall): CompoundPart => {
    const [from, to] = [(wall * TAU) / WALLS, ((wall + 1) * TAU) / WALLS];
    return { shape: 'outline', points: [polar(from, 230), polar(from, 248), polar(to, 248), polar(to, 230)] };
  });
  const axle = world.spawn(Position(CENTRE), Body({ type: 'static' }));
  const drum = world.spawn(
    Position(CENTRE),
    Compound({ parts }),
    Body({ density: 20, friction: 0.6, canSleep: false }),
    Prop({ kind: 'scenery' }),
  );
  world.spawn(RevoluteJoint({ a: axle, b: drum, motorSpeed: 0.5, maxMotorTorque: 1e9 }));

  const across = (index: number): number => (index - (ROWS - 1) / 2) * 24;
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < ROWS; column++) {
      world.spawn(
        Position({ x: CENTRE.x + across(column), y: CENTRE.y + across(row) }),
        Polygon({ sides: 4 + ((row + column) % 3), radius: 12 }),
        Body(),
        Prop({ kind: 'cargo', shade: column / (ROWS - 1) }),
      );
    }
  }
}
