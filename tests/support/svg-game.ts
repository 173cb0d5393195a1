import { onTestFinished } from 'vitest';
import { Position, Svg } from '../../components/index.ts';
import { type ComponentInit, createRuntime } from '../../src/index.ts';
import { type RenderOptions, render } from '../../systems/render/index.ts';
import { type SvgOptions, svg } from '../../systems/svg/index.ts';

/** The side of the canvas. */
export const SIDE = 96;

/** The RGBA bytes of what is painted over black. */
export function painted(paint: (canvas: CanvasRenderingContext2D) => void): Uint8ClampedArray {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.fillRect(0, 0, SIDE, SIDE);
  paint(context);
  return context.getImageData(0, 0, SIDE, SIDE).data;
}

/** A small game that draws SVG files and is destroyed with the test. */
export async function svgGame(options: RenderOptions & SvgOptions = {}) {
  const game = await createRuntime({
    plugins: [render({ width: SIDE, height: SIDE, resolution: 1, ...options }), svg(options)],
  });
  onTestFinished(() => game.destroy());

  /** Spawns a file in the middle of the canvas. */
  const spawn = (source: string, ...more: ComponentInit[]) =>
    game.world.spawn(Position({ x: SIDE / 2, y: SIDE / 2 }), Svg({ source }), ...more);

  /** Runs a frame and reads it back. */
  const draw = (): Uint8ClampedArray => {
    game.frame(0);
    return painted((canvas) => canvas.drawImage(game.render.canvas, 0, 0, SIDE, SIDE));
  };

  return { game, world: game.world, spawn, draw };
}
