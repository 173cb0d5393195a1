import { type Component, defineComponent, type World } from 'bolide';
import type { Subject } from '../../harness/subject.ts';
import { createGame } from '../bolide-game.ts';
import { caseTrial } from './case-trial.ts';
import { type CaseName, LETTERS, type Round } from './cases.ts';

type Numbered = Component<{ readonly value: 'i32' }>;

export const COMPONENTS: Record<string, Numbered> = Object.fromEntries(
  [...LETTERS, 'Data'].map((name) => [name, defineComponent(name, { value: 'i32' })]),
);

/** Each round is a whole step of a game with one system. The last step of a frame is run by `game.frame`. */
export function bolide(name: CaseName, createRound: (world: World) => Round): Subject {
  return async (setting) => {
    const { game, frame } = await createGame();
    const { world } = game;
    const round = createRound(world);
    let sum = 0;
    game.ticker.add({
      name,
      step() {
        sum += round() ?? 0;
      },
    });
    const trial = caseTrial(name, setting, {
      spawn: (values) =>
        world.spawn(...Object.entries(values).map(([each, value]) => COMPONENTS[each]({ value }))),
      run(rounds) {
        sum = 0;
        for (let done = 1; done < rounds; done++) game.step();
        frame();
        return sum;
      },
      valuesOf: (each) =>
        Array.from(world.query(COMPONENTS[each]), (entity) => world.get(entity, COMPONENTS[each]).value),
    });
    return { ...trial, game };
  };
}
