// Assets, on Pixi's loader, resolver and parsers, with none of their state shared between games.
//   manifest.ts, resolver.ts     the declared aliases and bundles; choose-source.ts picks the file for this browser
//   loader.ts, hold.ts           loading, with progress, failures and the background; retry.ts decides on another try
//   file-cache.ts                one parsed copy of each file, counted and freed
//   downloader.ts, parsers/      from a URL to checked bytes, and from those to a Pixi object; parsers/atlas/ reads each kind of sheet
//   loaded-assets.ts             what has arrived, by name; install-font.ts offers bitmap fonts to Pixi

export { AssetError } from './asset-error.ts';
export type {
  AssetFailureOptions,
  AssetHold,
  AssetLoadOptions,
  AssetsApi,
  AssetsOptions,
} from './assets-api.ts';
export { assets } from './assets-plugin.ts';
export { unbindSource } from './unbind-source.ts';
