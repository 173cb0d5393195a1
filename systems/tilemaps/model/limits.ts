/** What a map file may hold. Each is far above what an editor can work with. */
export const LIMITS = {
  /** In one layer: 4,096 by 4,096. */
  layerCells: 2 ** 24,
  /** In all the layers of a file. At 4 bytes a cell, this is also the limit on unpacked data: 256 MiB. */
  cells: 2 ** 26,
  layers: 10_000,
  /** Objects and stamps. */
  objects: 1_000_000,
  tileNumber: 1_000_000,
  /** Of groups, properties and elements. */
  nesting: 100,
  /** Tilesets, templates and levels that one file refers to. */
  files: 10_000,
  /** Tags in one XML file. */
  xmlTags: 5_000_000,
  fileBytes: 2 ** 28,
} as const;
