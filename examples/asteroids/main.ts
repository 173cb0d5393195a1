import { createRuntime } from 'bolide';
import { type Engine, physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { physicsOverlay } from 'bolide/physics-overlay';
import { render } from 'bolide/render';
import { replay, rewind } from 'bolide/replay';
import { saves } from 'bolide/saves';
import { wrap } from 'bolide/wrap';
import { asteroids, FIELD } from './sim/index.ts';
import { engineKeys } from './view/engine-keys.ts';
import { exhaust } from './view/exhaust.ts';
import { hud } from './view/hud.ts';
import { keyboard } from './view/keyboard.ts';
import { look } from './view/look.ts';
import { show } from './view/page.ts';
import { replayControls } from './view/replay-controls.ts';
import { timeControls } from './view/time-controls.ts';

const engines = [box2d(), planck()];

function engineNamed(name: string): Engine {
  const engine = engines.find((each) => each.name === name);
  if (!engine) throw new Error(`There is no engine "${name}"; use ?engine=box2d or ?engine=planck.`);
  return engine;
}

try {
  const settings = new URLSearchParams(location.search);
  const engine = engineNamed(settings.get('engine') ?? 'box2d');
  const parent = document.querySelector('main') ?? document.body;
  const game = await createRuntime({
    name: 'asteroids',
    seed: Number(settings.get('seed') ?? Date.now()),
    plugins: [
      physics({ engine, engines }),
      wrap(FIELD),
      asteroids,
      render({ parent, ...FIELD, background: 0x05060f }),
      keyboard,
      look,
      exhaust,
      physicsOverlay({ enabled: false }),
      replay({ record: true }),
      rewind({ seconds: 10 }),
      saves(),
      engineKeys(engines),
      timeControls,
      replayControls,
      hud,
    ],
  });
  game.start();
} catch (error) {
  show('notice', error instanceof Error ? error.message : String(error));
}
