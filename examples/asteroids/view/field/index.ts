// All that is drawn or heard in the field. It reads the simulation and its events, and changes neither.

import { definePlugin, type Plugin } from 'bolide';
import { audio } from 'bolide/audio';
import { display } from 'bolide/display';
import { hierarchy } from 'bolide/hierarchy';
import { lines } from 'bolide/lines';
import { motion } from 'bolide/motion';
import { particles } from 'bolide/particles';
import { tweens } from 'bolide/tweens';
import { beamEffects, beamGear } from './beams.ts';
import { adaptDetail, Detail } from './detail.ts';
import { effects } from './effects.ts';
import { entrances } from './entrances.ts';
import { floatingScores } from './floating-scores.ts';
import { nebula, paintNebula } from './nebula.ts';
import { paint } from './paint.ts';
import type { FieldSettings } from './settings.ts';
import { embers, flames, shields } from './ship-gear.ts';
import { type Confirmed, drones, eventSounds, heartbeat } from './soundtrack.ts';
import { starfield } from './stars.ts';
import { trim } from './trim.ts';

export { SPACE, shipColor } from './palette.ts';
export type { FieldSettings } from './settings.ts';

/** The share of the particles that reduced motion keeps. */
const CALM_DENSITY = 0.35;

const sights = (settings: FieldSettings): Plugin<'sights', void> =>
  definePlugin({
    name: 'sights',
    setup({ world, addSystem, requirePlugin, onDestroy }) {
      const particles = requirePlugin('particles');
      addSystem(adaptDetail);
      addSystem({
        name: 'thin particles',
        frame() {
          particles.density = world.resource(Detail).level * (settings.reducedMotion ? CALM_DENSITY : 1);
        },
      });
      const gas = paintNebula();
      requirePlugin('render').textures.set('nebula', gas);
      onDestroy(() => gas.destroy(true));

      const sky = [nebula(world, 'nebula'), starfield(world, settings)];
      const actors = [
        paint,
        ...trim(world),
        flames(world, settings),
        embers(world),
        shields(world, settings),
        ...beamGear(world),
      ];
      const happenings = [
        entrances(settings),
        effects(settings),
        beamEffects(settings),
        floatingScores(settings),
      ];
      for (const system of [...sky, ...actors, ...happenings]) addSystem(system);
    },
  });

const sounds = (settings: FieldSettings): Plugin<'sounds', void> =>
  definePlugin({
    name: 'sounds',
    setup({ world, addSystem, requirePlugin, findPlugin }) {
      const audio = requirePlugin('audio');
      const controller = findPlugin<{ readonly confirmed: Confirmed }>('controller');
      addSystem({
        name: 'mute',
        frame() {
          if (settings.muted === !audio.muted) audio.muted = settings.muted;
        },
      });
      for (const system of [
        eventSounds(audio, controller?.confirmed),
        ...drones(world, audio),
        heartbeat(audio),
      ])
        addSystem(system);
    },
  });

/** The field and every plugin that it needs. It goes after the simulation and `render()`. */
export const field = (settings: FieldSettings) => [
  motion(),
  hierarchy(),
  tweens(),
  display(),
  particles(),
  lines(),
  audio(),
  sights(settings),
  sounds(settings),
];
