export { AssetError } from './asset-error.ts';
export type { AssetHold, AssetsOptions, FailureOptions, GameAssets, LoadOptions } from './assets-api.ts';
