import type { Runtime, World } from 'bolide';
import { Position } from 'bolide/components';
import type { Engine } from 'bolide/physics';
import type { RenderApi } from 'bolide/render';
import type { BenchmarkDefinition } from './benchmark-definition.ts';
import { createSceneGame } from './scene-game.ts';
import type { Check, Setting, Trial } from './subject.ts';
import { webglTrial } from './webgl-trial.ts';

/**
 * Engines may honestly differ by this much in a default check, however small the game: in one a few more bodies are
 * struck, or more is on the screen.
 */
const SLACK = { entities: 50, shareOfCanvas: 0.05 };

/** Builds a benchmark's game, and steps it as a 60 Hz display would. */
export async function gameTrial<Game extends Runtime>(
  definition: BenchmarkDefinition<Game>,
  given: Setting,
  engine: Engine | undefined,
): Promise<Trial> {
  const { game, setting, guard } = await createSceneGame(definition, given, engine);
  const { check: pixelsLit, ...frames } = await framesOf(game, definition, setting);
  if (definition.check) return { ...frames, guard, check: definition.check.bind(definition, game, setting) };
  const count = pixelsLit ?? watchMoves(game.world);
  const slack = pixelsLit ? SLACK.shareOfCanvas * setting.width * setting.height : SLACK.entities;
  const check = (): Check => ({ ...count(), slack: definition.tolerance === undefined ? slack : 0 });
  return { ...frames, guard, check };
}

/** Runs a game's frames by hand. In a browser it is drawn, and then `check` counts the pixels lit. */
export async function framesOf(
  game: Runtime,
  { draw }: Pick<BenchmarkDefinition, 'draw'>,
  setting: Setting,
): Promise<Pick<Trial, 'frame' | 'finish' | 'game'> & Partial<Pick<Trial, 'check'>>> {
  const view = draw === false ? undefined : await viewOf(game, setting);
  // Frames fall halfway between steps, so each runs exactly one and has to blend.
  let frames = 0.5;
  const frame = (): void => game.frame((++frames * 1000) / 60);
  game.frame(0);
  const background = view?.renderer.background.color.toUint8RgbArray();
  return { frame, game, ...(view && webglTrial(view.canvas, frame, background)) };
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
