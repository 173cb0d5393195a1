import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { Local } from '../../src/index.ts';
import { saveFromJson, saveToJson } from '../../src/save-json/index.ts';
import { createBusyGame, describeEntities, describeGame, moves, play } from './random-play.ts';

// These saves change the types of resource keys, which the JSON form warns of.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const options = { seed: 5, numRuns: 100 };

const forms = { bytes: (bytes) => bytes, JSON: (bytes) => saveFromJson(saveToJson(bytes)) };

test.each(Object.keys(forms))(
  'a save as %s brings its state and its future to a game with any other past',
  async (form) => {
    const property = fc.asyncProperty(moves, moves, moves, async (past, future, otherPast) => {
      const [game, fresh, other] = await Promise.all([1, 2, 3].map(createBusyGame));
      play(game, past);
      const then = describeGame(game);
      const bytes = forms[form](game.save());
      play(game, future);
      game.step(3);
      const later = describeGame(game);
      play(other, otherPast);

      for (const loader of [game, fresh, other]) {
        const locals = () => describeEntities(loader.world, loader.world.query(Local));
        const localsBefore = locals();
        loader.load(bytes);
        expect(describeGame(loader)).toEqual(then);
        expect(locals()).toEqual(localsBefore);
        play(loader, future);
        loader.step(3);
        expect(describeGame(loader)).toEqual(later);
      }
    });
    await fc.assert(property, options);
  },
  60_000,
);

test('a rollback to any checkpoint, in any order, then a re-run gives the same game', async () => {
  const stretches = fc.array(moves, { minLength: 1, maxLength: 4 });
  const visits = fc.array(fc.tuple(fc.nat(), moves), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(stretches, visits, async (history, returns) => {
    const game = await createBusyGame();
    const moments = history.map((stretch) => {
      const moment = { checkpoint: game.checkpoint(game.checkpoint()), state: describeGame(game) };
      play(game, stretch);
      return moment;
    });
    game.step(3);
    const end = describeGame(game);

    for (const [pick, detour] of returns) {
      const index = pick % moments.length;
      play(game, detour);
      game.rollback(moments[index].checkpoint);
      expect(describeGame(game)).toEqual(moments[index].state);
      play(game, history.slice(index).flat());
      game.rerun(3);
      expect(describeGame(game)).toEqual(end);
    }
  });
  await fc.assert(property, options);
}, 60_000);
