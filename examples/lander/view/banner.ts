import type { Runtime, System } from 'bolide';
import { Position, Text } from 'bolide/components';
import type { InputApi } from 'bolide/input';
import type { PhysicsApi } from 'bolide/physics';
import { adviceFor } from './advice.ts';
import { layoutOf, type Screen } from './layout.ts';
import { FONT, onScreen } from './on-screen.ts';
import { PALETTE } from './palette.ts';

/** Says how a flight ended or what it needs, and what to press. */
export function banner(game: Runtime, physics: PhysicsApi, input: InputApi, screen: Screen): System {
  const { world } = game;
  const type = Text({ font: FONT, stroke: PALETTE.space, strokeWidth: 5, align: 'center', anchorY: 0 });
  const title = world.spawn(...onScreen(0, 0), type, Text({ weight: 700 }));
  const hint = world.spawn(...onScreen(0, 0), type, Text({ size: 16, fill: PALETTE.text }));

  return {
    name: 'banner',
    frame() {
      const pausedAs = game.tick > 1 ? 'PAUSED' : 'LUNAR LANDER';
      const advice = adviceFor(world, physics, input.device, game.ticker.paused ? pausedAs : undefined);
      const { x, y, size } = layoutOf(screen).banner;
      world.set(
        title,
        Position({ x, y }),
        Text({ text: advice?.title ?? '', fill: advice?.color ?? PALETTE.text, size }),
      );
      world.set(
        hint,
        Position({ x, y: y + size * 1.3 }),
        Text({ text: advice?.hint ?? '', wrapWidth: screen.width - 24 }),
      );
    },
  };
}
