// `preference` picks the graphics API to try first, and `resize` fits the canvas to its parent. Nothing else changes.
import { cos, createRuntime, sin } from 'bolide';
import { Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';

const game = await createRuntime({
  plugins: [
    motion(),
    render({
      parent: document.querySelector('main'),
      width: 800,
      height: 500,
      preference: 'webgpu',
      resize: 'fit',
      background: 0x0b1026,
    }),
  ],
});
document.querySelector('output')?.append(game.render.renderer.name === 'webgpu' ? 'WebGPU' : 'WebGL');

// The seeds of a sunflower.
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const fills = [0xffc857, 0xff8c61, 0xff5d8f, 0xb56bff, 0x4cc9f0];
for (let i = 1; i < 1500; i++) {
  const angle = i * GOLDEN_ANGLE;
  const distance = 12.5 * Math.sqrt(i);
  game.world.spawn(
    Position({ x: 400 + distance * cos(angle), y: 250 + distance * sin(angle) }),
    Rotation({ angle }),
    Velocity({ angular: 2.5 - distance / 150 }),
    Polygon({ sides: 3 + (i % 3), radius: 6 + distance / 100 }),
    Renderable({ fill: fills[Math.floor(distance / 100)] }),
  );
}
game.start();
