import { type ComponentInit, createRuntime, type Runtime } from 'bolide';
import {
  Camera,
  DrawOrder,
  NO_COLOR,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Sprite,
  Velocity,
} from 'bolide/components';
import { motion } from 'bolide/motion';
import { type RenderApi, render } from 'bolide/render';
import type { Setting, Subject, Trial } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { paintAtlas } from './atlas.ts';
import { createDrifters, type Drifter, type Look, SIDES } from './drifters.ts';

/** A world `screens` canvases wide and high, seen at `zoom`. */
export interface Overview {
  screens: number;
  zoom: number;
}

/** Drifters drawn as polygons. */
export function bolide({ radius, strokeWidth }: Look): Subject {
  return async (setting) => {
    const { trial } = await driftingGame(setting, 1, ({ sides, color }) => [
      Polygon({ sides, radius }),
      Renderable(strokeWidth ? { fill: NO_COLOR, stroke: color, strokeWidth } : { fill: color }),
    ]);
    return trial();
  };
}

/** Drifters drawn as tinted sprites from one atlas. */
export function bolideSprites(look: Look, overview?: Overview): Subject {
  return async (setting) => {
    const { game, trial } = await driftingGame(setting, overview?.screens ?? 1, (drifter) => [
      spriteOf(drifter),
    ]);
    nameFrames(game.render, look);
    if (!overview) return trial();
    // The view takes in the first drifter, so that it is not empty however few there are.
    const { screens, zoom } = overview;
    const [first] = game.world.select({ position: Position });
    const inside = (at: number, size: number): number =>
      Math.max(size / zoom / 2, Math.min(size * screens - size / zoom / 2, at));
    const centre = {
      x: inside(first.position.x, setting.width),
      y: inside(first.position.y, setting.height),
    };
    game.world.spawn(Position(centre), Camera({ zoom }));
    const { check, ...rest } = trial();
    return {
      ...rest,
      check: () => ({ ...check(), slack: samplingError(look, setting.count / screens ** 2) }),
    };
  };
}

/** How many lit pixels chance accounts for, in a view that holds `expected` drifters on average: three deviations. */
const samplingError = ({ radius }: Look, expected: number): number =>
  Math.PI * radius ** 2 * (1 + 3 * Math.sqrt(expected));

/** The same sprites, with the lower on the screen drawn over the higher. */
export function bolideSortedSprites(look: Look): Subject {
  return async (setting) => {
    const { game, trial } = await driftingGame(setting, 1, (drifter) => [spriteOf(drifter), DrawOrder()]);
    nameFrames(game.render, look);
    const sorted = game.world.select({ position: Position, order: DrawOrder });
    game.ticker.add({
      name: 'sort by y',
      frame() {
        for (const { position, order } of sorted) order.z = position.y;
      },
    });
    return trial();
  };
}

const spriteOf = ({ sides, color }: Drifter): ComponentInit =>
  Sprite({ texture: `sides-${sides}`, tint: color });

function nameFrames({ textures }: RenderApi, look: Look): void {
  for (const [i, frame] of paintAtlas(look).entries()) textures.set(`sides-${SIDES[i]}`, frame);
}

/** A trial's frame is a whole Bolide frame: one step of motion, then interpolated drawing. */
async function driftingGame(setting: Setting, screens: number, dress: (drifter: Drifter) => ComponentInit[]) {
  const { width, height, seed } = setting;
  const game = await createRuntime({ seed, plugins: [motion(), render({ width, height, resolution: 1 })] });
  for (const drifter of createDrifters({ ...setting, width: width * screens, height: height * screens })) {
    const { x, y, angle, velocity } = drifter;
    game.world.spawn(Position({ x, y }), Rotation({ angle }), Velocity(velocity), ...dress(drifter));
  }
  addFrameCounter(game);
  const trial = (): Trial => ({ ...webglTrial(game.render.canvas, framesOf(game)), game });
  return { game, trial };
}

/** Gives a game a frame system of its own, as a real game has for its HUD. Such a system may write to any component. */
export function addFrameCounter(game: Runtime): void {
  const hud = { frames: 0 };
  game.ticker.add({ name: 'hud', frame: () => void hud.frames++ });
}

/** A function that runs the game's next frame. Frames fall halfway between steps, so each runs one and has to blend. */
export function framesOf(game: Runtime): () => void {
  let frames = 0.5;
  game.frame(0);
  return () => game.frame((++frames * 1000) / 60);
}
