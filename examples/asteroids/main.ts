import { createRuntime } from 'bolide';
import { type Engine, physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { render } from 'bolide/render';
import { asteroids, FIELD } from './sim/index.ts';
import { hud, show } from './view/hud.ts';
import { keyboard } from './view/keyboard.ts';
import { look } from './view/look.ts';
import { trim } from './view/trim.ts';

function engineNamed(name: string): Engine {
  const engine = [box2d(), planck()].find((each) => each.name === name);
  if (!engine) throw new Error(`There is no engine "${name}"; use ?engine=box2d or ?engine=planck.`);
  return engine;
}

try {
  const settings = new URLSearchParams(location.search);
  const engine = engineNamed(settings.get('engine') ?? 'box2d');
  const parent = document.querySelector('main') ?? document.body;
  const game = await createRuntime({
    seed: Number(settings.get('seed') ?? Date.now()),
    plugins: [
      physics({ engine }),
      asteroids,
      render({ parent, ...FIELD, background: 0x05060f }),
      keyboard,
      look,
      trim,
      hud,
    ],
  });
  show('engine', engine.name);
  game.start();
} catch (error) {
  show('notice', error instanceof Error ? error.message : String(error));
}
