import type { Runtime, World } from 'bolide';
import { Position } from 'bolide/components';
import type { RenderApi } from 'bolide/render';
import type { BenchmarkDefinition, BenchmarkSetting } from './benchmark-definition.ts';
import type { Check, Setting, Trial } from './subject.ts';
import { webglTrial } from './webgl-trial.ts';

/** Builds a benchmark's game, and steps it as a 60 Hz display would. */
export async function gameTrial<Game extends Runtime>(
  definition: BenchmarkDefinition<Game>,
  setting: BenchmarkSetting,
): Promise<Trial> {
  const game = await definition.create(setting);
  if (typeof game?.frame !== 'function') {
    throw new TypeError("The benchmark's create returned no game. End it with: return game;");
  }
  game.stop();
  const view = definition.draw === false ? undefined : await viewOf(game, setting);

  // Frames fall halfway between steps, so each runs exactly one and has to blend.
  let frames = 0.5;
  const frame = (): void => game.frame((++frames * 1000) / 60);
  game.frame(0);
  const background = view?.renderer.background.color.toUint8RgbArray();
  const drawn = view && webglTrial(view.canvas, frame, background);
  const check = definition.check?.bind(definition, game, setting) ?? drawn?.check ?? watchMoves(game.world);
  return { frame, finish: drawn?.finish, check, game };
}

async function viewOf(
  game: Runtime & { render?: RenderApi },
  setting: Setting,
): Promise<RenderApi | undefined> {
  if (game.render || typeof document === 'undefined') return game.render;
  const { render } = await import('bolide/render');
  return game.addPlugin(render({ width: setting.width, height: setting.height, resolution: 1 }));
}

/** Returns a count of the entities that have left where they are now. Those spawned later count too. */
function watchMoves(world: World): () => Check {
  const placed = world.query(Position);
  // Emptied by the check, so that it is not counted as the game's memory.
  const starts = new Map([...placed].map((entity) => [entity, world.get(entity, Position)]));
  return () => {
    const moved = [...placed].filter((entity) => {
      const { x, y } = world.get(entity, Position);
      return x !== starts.get(entity)?.x || y !== starts.get(entity)?.y;
    });
    starts.clear();
    return { label: 'entities moved', value: moved.length };
  };
}
