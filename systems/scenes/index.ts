// Scenes: parts of a game that own their systems, entities and asset bundles.

export { loadingBar } from './loading-bar.ts';
export { enterScene, leaveScene, overlayScene } from './requests.ts';
export { defineScene, type Scene, type SceneContext, type SceneSetup } from './scene.ts';
export type { Loading, Scenes, ScenesOptions } from './scenes-api.ts';
export { scenes } from './scenes-plugin.ts';
export { ChangeScene, InScene } from './state.ts';
