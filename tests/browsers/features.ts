// What differs most between browsers beside drawing. Each check throws if it fails.
import { createRuntime } from 'bolide';
import { audio } from 'bolide/audio';
import { Circle, Position, Renderable } from 'bolide/components';
import { render } from 'bolide/render';
import { saves } from 'bolide/saves';

function demand(isSo, otherwise) {
  if (!isSo) throw new Error(otherwise);
}

/** A tenth of a second of a square wave, as a WAV file. */
function wavFile() {
  const samples = Int16Array.from({ length: 4410 }, (_, at) => (at % 100 < 50 ? 16_000 : -16_000));
  const text = (letters) => new TextEncoder().encode(letters);
  const format = [
    Uint32Array.of(16),
    Uint16Array.of(1, 1),
    Uint32Array.of(44_100, 88_200),
    Uint16Array.of(2, 16),
  ];
  const parts = [text('RIFF'), Uint32Array.of(36 + samples.byteLength), text('WAVEfmt '), ...format];
  return new Blob([...parts, text('data'), Uint32Array.of(samples.byteLength), samples]).arrayBuffer();
}

async function expectHeard(sound) {
  const context = new OfflineAudioContext(2, 22_050, 44_100);
  const game = await createRuntime({ plugins: [audio({ context, preload: [sound] })] });
  game.audio.play(sound, { pan: -1 });
  const rendered = await context.startRendering();
  const [left, right] = [0, 1].map((side) => Math.max(...rendered.getChannelData(side).map(Math.abs)));
  await game.destroy();
  demand(left > 0.05 && right < left / 4, `Panned to the left, its peaks are ${left} and ${right}.`);
}

export const FEATURES = {
  async 'a named save opens in a new game'() {
    const create = () => createRuntime({ name: 'browsers', plugins: [saves()] });
    const [first, second] = [await create(), await create()];
    first.world.spawn(Position({ x: 3 }));
    first.step(5);
    await first.saves.save('Zoé');
    await second.saves.load('Zoé');
    demand(second.hash() === first.hash() && second.tick === 5, 'The loaded game differs.');
    await Promise.all([first.destroy(), second.destroy()]);
  },

  'a synth is heard': () => expectHeard({ wave: 'square', pitch: 440, duration: 0.2 }),

  'a sound file is heard': async () => expectHeard(await wavFile()),

  async 'a lost context is drawn again'() {
    const game = await createRuntime({ plugins: [render({ width: 40, height: 40, resolution: 1 })] });
    const { canvas } = game.render;
    const gl = canvas.getContext('webgl2');
    const next = (type) =>
      new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve, 50)));
    const disc = game.world.spawn(Position({ x: 20, y: 20 }), Circle(), Renderable({ fill: 0xff0000 }));
    game.frame(0);
    const control = gl.getExtension('WEBGL_lose_context');
    await Promise.all([next('webglcontextlost'), control.loseContext()]);
    game.world.edit(disc, Renderable).fill = 0x00ff00;
    game.frame(20);
    await Promise.all([next('webglcontextrestored'), control.restoreContext()]);
    game.frame(40);
    const pixel = new Uint8Array(4);
    gl.readPixels(20, 20, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    await game.destroy();
    demand(pixel.join() === '0,255,0,255', `The disc is ${pixel.join()}, not green.`);
  },
};
