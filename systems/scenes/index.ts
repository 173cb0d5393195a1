// Scenes: parts of a game that own their systems, entities and asset bundles.

export { InScene } from '../../components/index.ts';
export { defineScene } from './define-scene.ts';
export { loadingBar } from './loading-bar.ts';
export { enterScene, leaveScene, overlayScene } from './requests.ts';
export type {
  AnyScene,
  Scene,
  SceneContext,
  SceneLoading,
  SceneSetup,
  ScenesApi,
  ScenesOptions,
} from './scenes-api.ts';
export { scenes } from './scenes-plugin.ts';
export { ChangeScene } from './state.ts';
