import type { AnyScene, Scene } from './scenes-api.ts';

/** Throws unless this is a scene. */
export function checkScene(scene: AnyScene): void {
  if (typeof scene !== 'object' || typeof scene?.name !== 'string' || scene.name === '') {
    throw new TypeError('Expected a scene with a name; make one with defineScene({ name: "level" }).');
  }
  if (!Array.isArray(scene.bundles ?? [])) {
    throw new TypeError(`The bundles of scene "${scene.name}" are no list; write bundles: ['level'].`);
  }
}

/** Defines a scene. For one that is entered with plain data, give its type: `defineScene<{ number: number }>`. */
export function defineScene<Params = void>(scene: Scene<Params>): Scene<Params> {
  checkScene(scene);
  return scene;
}
