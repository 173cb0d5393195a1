import type { Runtime, System } from 'bolide';
import { Text } from 'bolide/components';
import { Mission, SAFE_SPEED } from '../sim/state.ts';
import { FONT, metres, onScreen } from './on-screen.ts';
import { PALETTE, SCREEN } from './palette.ts';

const BRIEFING = `Set down on a pad at under ${metres(SAFE_SPEED)} m/s. Press ↑ to fly`;

/** Says how a flight ended, or that the game is paused, and what to press. */
export function banner(game: Runtime): System {
  const { world } = game;
  const type = { font: FONT, stroke: PALETTE.space, strokeWidth: 5 };
  const title = world.spawn(...onScreen(SCREEN.width / 2, 122), Text({ ...type, size: 36, weight: 700 }));
  const hint = world.spawn(
    ...onScreen(SCREEN.width / 2, 158),
    Text({ ...type, size: 16, fill: PALETTE.text }),
  );

  function show(text: string, advice: string, fill = PALETTE.text): void {
    world.set(title, Text({ text, fill }));
    world.edit(hint, Text).text = advice;
  }

  return {
    name: 'banner',
    frame() {
      const { phase, award, impact, landers, score } = world.resource(Mission);
      if (phase === 'landed') show(`LANDED +${award}`, 'Space flies to the next site', PALETTE.good);
      else if (phase !== 'flying') {
        const advice =
          landers > 0 ? 'Space sends another lander' : `Final score ${score}. Space starts again`;
        const crashed = impact > SAFE_SPEED ? `CRASHED AT ${metres(impact, 1)} m/s` : 'HULL BREACHED';
        show({ crashed, stranded: 'OUT OF FUEL', lost: 'SIGNAL LOST' }[phase], advice, PALETTE.bad);
      } else if (game.ticker.paused) show(game.tick > 1 ? 'PAUSED' : 'LUNAR LANDER', BRIEFING);
      else show('', '');
    },
  };
}
