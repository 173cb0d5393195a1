import {
  ActionsSystem,
  Actor,
  CollisionSystem,
  CollisionType,
  Color,
  Engine,
  ImageFiltering,
  ImageSource,
  PointerSystem,
  Sprite,
  vec,
} from 'excalibur';
import type { Setting, Subject, Trial } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { COLORS, createDrifters, type Look, SIDES } from './drifters.ts';
import { movesOf, posesOf } from './poses.ts';
import { paintSheet } from './sheet.ts';

const TINTS = new Map(
  COLORS.map((color) => [color, new Color(color >> 16, (color >> 8) & 255, color & 255)]),
);

/** One `Actor` each, with no collider, moved by the engine. They share a `Sprite` for each frame and tint. */
export function excaliburActors(look: Look): Subject {
  return async (setting) => {
    const { engine, trial } = await startExcalibur(setting);
    const { canvas, size, lefts } = paintSheet(look);
    const image = ImageSource.fromHtmlCanvasElement(canvas);
    await image.ready;
    const sprites = lefts.map((x) => {
      const sourceView = { x, y: 0, width: size, height: size };
      return COLORS.map((color) => new Sprite({ image, sourceView, tint: TINTS.get(color) }));
    });
    for (const { x, y, angle, velocity, sides, color } of createDrifters(setting)) {
      const actor = new Actor({
        pos: vec(x, y),
        rotation: angle,
        vel: vec(velocity.x, velocity.y),
        angularVelocity: velocity.angular,
        collisionType: CollisionType.PreventCollision,
      });
      actor.graphics.use(sprites[SIDES.indexOf(sides)][COLORS.indexOf(color)]);
      engine.add(actor);
    }
    return trial;
  };
}

/** No actors: poses in a typed array, drawn straight onto the graphics context. */
export function excaliburContext(look: Look): Subject {
  return async (setting) => {
    const { engine, trial } = await startExcalibur(setting);
    const { canvas, size, lefts } = paintSheet(look);
    const image = ImageSource.fromHtmlCanvasElement(canvas);
    await image.ready;
    const source = image.image;
    const drifters = createDrifters(setting);
    const [poses, moves] = [posesOf(drifters), movesOf(drifters)];
    const left = drifters.map(({ sides }) => lefts[SIDES.indexOf(sides)]);
    const tints = drifters.map(({ color }) => TINTS.get(color));
    engine.currentScene.onPostDraw = (context) => {
      for (let i = 0; i < poses.length; i++) poses[i] += moves[i];
      context.save();
      for (let i = 0; i < left.length; i++) {
        context.resetTransform();
        context.translate(poses[i * 3], poses[i * 3 + 1]);
        context.rotate(poses[i * 3 + 2]);
        context.tint = tints[i];
        context.drawImage(source, left[i], 0, size, size, -size / 2, -size / 2, size, size);
      }
      context.restore();
    };
    return trial;
  };
}

/** An engine on a clock stepped by hand, without multisampling, draw sorting or the systems that nothing here uses. */
async function startExcalibur({ width, height }: Setting): Promise<{ engine: Engine; trial: Trial }> {
  const engine = new Engine({
    width,
    height,
    pixelRatio: 1,
    backgroundColor: Color.Black,
    antialiasing: {
      filtering: ImageFiltering.Blended,
      multiSampleAntialiasing: false,
      nativeContextAntialiasing: false,
      pixelArtSampler: false,
    },
    useDrawSorting: false,
    configurePerformanceCanvas2DFallback: { allow: false },
    suppressConsoleBootMessage: true,
    suppressPlayButton: true,
  });
  await engine.start();
  const clock = engine.debug.useTestClock();
  const { systemManager } = engine.currentScene.world;
  for (const system of [...systemManager.systems]) {
    const isUnused = [ActionsSystem, CollisionSystem, PointerSystem].some((type) => system instanceof type);
    if (isUnused) systemManager.removeSystem(system);
  }
  return { engine, trial: webglTrial(engine.canvas, () => clock.step(1000 / 60)) };
}
