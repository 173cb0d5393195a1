import { createRuntime } from 'bolide';
import { menus } from 'bolide/input';
import { inspector } from 'bolide/inspector';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { physicsOverlay } from 'bolide/physics-overlay';
import { render } from 'bolide/render';
import { replay, rewind } from 'bolide/replay';
import { saves } from 'bolide/saves';
import { scenes } from 'bolide/scenes';
import { FIELD, simulation } from './sim/index.ts';
import { readAddress } from './view/address.ts';
import { controls } from './view/controls.ts';
import { field, SPACE } from './view/field/index.ts';
import { hud } from './view/hud.ts';
import { showFailure } from './view/messages.ts';
import { element } from './view/page.ts';
import { preferences } from './view/preferences.ts';
import { showScreens } from './view/screens/index.ts';
import { matchNotes } from './view/screens/match-notes.ts';

const engines = [box2d(), planck(), rapier()];

try {
  const { engine, seed } = readAddress(engines);
  const game = await createRuntime({
    name: 'asteroids',
    seed: seed ?? Date.now(),
    plugins: [
      ...simulation({ engine, engines }),
      render({ parent: element('field', HTMLElement), ...FIELD, resize: 'fit', background: SPACE }),
      ...field(preferences),
      hud(),
      controls(),
      menus(),
      scenes(),
      replay(),
      rewind({ seconds: 10 }),
      saves(),
      matchNotes(),
      physicsOverlay({ enabled: false }),
      inspector({ key: 'KeyI' }),
    ],
  });
  await showScreens(game, { isSeeded: seed !== undefined });
  game.start();
} catch (error) {
  showFailure(error);
}
