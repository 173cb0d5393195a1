// One simulation, run three times: each side has its own world and engine, and all get the same commands.

import type { Command } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { element, showError } from './view/page.ts';
import { listenToPedals } from './view/pedals.ts';
import { listenToPointer } from './view/pointer.ts';
import { createSide } from './view/side.ts';
import { offerOverlay, offerScenes, offerSwap } from './view/toolbar.ts';

try {
  const sides = [
    await createSide(element('#left'), planck()),
    await createSide(element('#middle'), box2d()),
    await createSide(element('#right'), rapier()),
  ];
  const send = (command: Command): void => {
    for (const side of sides) side.send(command);
  };
  offerScenes(send);
  offerSwap(sides);
  offerOverlay(sides);
  listenToPedals(send);
  for (const side of sides) {
    listenToPointer(side.render, send);
    side.start();
  }
} catch (error) {
  showError(error);
}
