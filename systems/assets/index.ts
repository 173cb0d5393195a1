// Assets, on Pixi's loader, resolver and parsers, with none of their state shared between games.
//   manifest.ts, preference.ts, catalog.ts   what is declared, and which source suits this browser
//   holds.ts                                 loading: progress, failure, retries and the background
//   files.ts                                 one parsed copy of each file, counted and freed
//   downloads.ts, parsers.ts, atlas.ts       from a URL to checked bytes, and from those to a Pixi object
//   shelf.ts, bitmap-fonts.ts                what has arrived, by name

export { AssetError } from './asset-error.ts';
export type {
  AssetFailureOptions,
  AssetHold,
  AssetLoadOptions,
  AssetsApi,
  AssetsOptions,
} from './assets-api.ts';
export { assets } from './assets-plugin.ts';
