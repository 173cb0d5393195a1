import type { World } from '../../src/index.ts';
import { checkScene } from './define-scene.ts';
import type { AnyScene, ParamsOf, Scene } from './scenes-api.ts';
import { type Change, changeOf, SceneStack } from './state.ts';

function request(world: World, action: Change['action'], scene?: AnyScene, params?: unknown): void {
  if (scene || action !== 'leave') checkScene(scene as AnyScene);
  if (scene?.local) {
    throw new Error(
      `Scene "${scene.name}" is local, so the simulation cannot change it; use game.scenes from a frame system.`,
    );
  }
  const change = changeOf(action, scene?.name, params);
  const stack = world.resource(SceneStack);
  const last = stack.requests.at(-1);
  // A system may ask at every step until the scene has loaded.
  if (last && JSON.stringify({ ...change, ticket: last.ticket }) === JSON.stringify(last)) return;
  if (action === 'enter') stack.requests = [];
  stack.requests.push({ ...change, ticket: ++stack.tickets });
}

/**
 * For systems that affect play: leaves every such scene for this one, at the end of the step, or of a later one
 * if it has bundles to load. The request is saved with the game, and overtakes any before it.
 */
export function enterScene<Params>(world: World, scene: Scene<Params>, ...[params]: ParamsOf<Params>): void {
  request(world, 'enter', scene, params);
}

/** As `enterScene`, but puts the scene on top of the others, after any earlier request. */
export function overlayScene<Params>(
  world: World,
  scene: Scene<Params>,
  ...[params]: ParamsOf<Params>
): void {
  request(world, 'overlay', scene, params);
}

/** As `overlayScene`, but leaves a scene: by default the top one that affects play. */
export function leaveScene(world: World, scene?: AnyScene): void {
  request(world, 'leave', scene);
}
