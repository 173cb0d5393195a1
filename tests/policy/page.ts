import 'pixi.js/unsafe-eval';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { drop } from '../package/app/drop.ts';

const ENGINES = { box2d: box2d({ threads: 2 }), planck: planck({ exact: true }), rapier: rapier() };

addEventListener('securitypolicyviolation', ({ blockedURI }) =>
  console.error(`The policy refused ${blockedURI}.`),
);
drop(ENGINES[location.search.slice(1)]).then((info) => Object.assign(globalThis, { info }));
