import Phaser from 'phaser';
import type { Setting } from '../harness/subject.ts';
import type { Look } from './drifters.ts';
import { paintSheet } from './sheet.ts';

/** The key of the texture from `paintSheet`. Its frames are numbered as in `SIDES`. */
export const SHEET = 'sheet';

/** A Phaser game whose own loop is stopped. */
export interface PhaserGame {
  scene: Phaser.Scene;
  canvas: HTMLCanvasElement;
  /** Runs one whole frame. */
  step(): void;
}

/** Boots a game with no multisampling, input or sound. */
export async function startPhaser(
  { width, height }: Setting,
  look: Look,
  physics?: Phaser.Types.Core.PhysicsConfig,
): Promise<PhaserGame> {
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    new Phaser.Game({
      type: Phaser.WEBGL,
      width,
      height,
      banner: false,
      audio: { noAudio: true },
      input: { keyboard: false, mouse: false, touch: false },
      render: { antialiasGL: false },
      physics,
      scene: {
        create(this: Phaser.Scene) {
          resolve(this);
        },
      },
    });
  });
  const { game } = scene;
  game.loop.stop();
  // With one texture, the batch's shader need not choose among many.
  (game.renderer as Phaser.Renderer.WebGL.WebGLRenderer).renderNodes.setMaxParallelTextureUnits(1);
  const { canvas, size, lefts } = paintSheet(look);
  const texture = scene.textures.addCanvas(SHEET, canvas);
  for (const [frame, left] of lefts.entries()) texture?.add(frame, 0, left, 0, size, size);
  let frames = 0;
  return { scene, canvas: game.canvas, step: () => game.step((++frames * 1000) / 60, 1000 / 60) };
}
