// Tiled and LDtk maps: loaded, drawn, collided with and changed in play. Pixi is loaded only in a game that draws.
export { MapError } from './loading/map-error.ts';
export type { Cell, Grid } from './model/grid.ts';
export type {
  ImageLayer,
  MapData,
  MapFile,
  MapLayer,
  MapLevel,
  MapObject,
  MapProperties,
  MapProperty,
  ObjectLayer,
  Tile,
  TileLayer,
  Tileset,
} from './model/map.ts';
export type {
  ObjectTemplate,
  PlacedTile,
  SpawnedMap,
  SpawnMapOptions,
  TileChoice,
  TilemapsApi,
  TilemapsOptions,
} from './tilemaps-api.ts';
export { tilemaps } from './tilemaps-plugin.ts';
