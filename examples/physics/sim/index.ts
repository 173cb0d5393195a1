// Four scenes, a car to drive and bodies to drag. They need the physics plugin, on any engine, and no screen.

import { definePlugin, type System } from 'bolide';
import { Body } from 'bolide/components';
import { bridge } from './bridge.ts';
import { car, drive } from './car.ts';
import { drag } from './drag.ts';
import { pyramid } from './pyramid.ts';
import { Build } from './state.ts';
import { tumbler } from './tumbler.ts';

export { Build, Drive, FIELD, GRAVITY, Grab, Hand, Prop, Pull, Release, SCENE_NAMES } from './state.ts';

const SCENES = { pyramid, tumbler, bridge, car };

const build: System = {
  name: 'build',
  step({ world }) {
    const asked = world.commands(Build).at(-1);
    if (!asked) return;
    // Joints go with their bodies.
    for (const entity of world.query(Body)) world.despawn(entity);
    SCENES[asked.scene](world);
  },
};

/** The simulation. It is empty until it gets a `Build` command. */
export const playground = definePlugin({
  name: 'playground',
  setup({ addSystem, requirePlugin }) {
    for (const system of [build, drive, drag(requirePlugin('physics'))]) addSystem(system);
  },
});
