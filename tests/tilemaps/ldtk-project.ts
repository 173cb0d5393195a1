// Small LDtk projects, with only the fields that a game reads.

export const field = (__identifier: string, __type: string, __value: unknown) => ({
  __identifier,
  __type,
  __value,
});

/** A tile of the 8-pixel sheet, which has 4 columns, a padding of 1 and a spacing of 2. */
export const tile = (x: number, y: number, id: number, more: object = {}) => ({
  px: [x, y],
  src: [1 + (id % 4) * 10, 1 + Math.floor(id / 4) * 10],
  f: 0,
  a: 1,
  ...more,
});

const UIDS = { Things: 11, Walls: 12, Paint: 13, Zones: 14 };
const TYPES = { Things: 'Entities', Walls: 'IntGrid', Paint: 'Tiles', Zones: 'IntGrid' };

/** A layer of 4 by 2 cells. "Walls" is an IntGrid with rules, and "Zones" one without. */
export const layer = (name: keyof typeof UIDS, more: object = {}) => ({
  __identifier: name,
  __type: TYPES[name],
  __cWid: 4,
  __cHei: 2,
  __gridSize: 8,
  __opacity: 1,
  __tilesetDefUid: name === 'Walls' || name === 'Paint' ? 1 : null,
  layerDefUid: UIDS[name],
  visible: true,
  intGridCsv: TYPES[name] === 'IntGrid' ? Array(8).fill(0) : [],
  ...more,
});

export const entity = (iid: string, more: object = {}) => ({
  __identifier: 'Chest',
  __pivot: [0.5, 1],
  __tags: [],
  __tile: null,
  iid,
  defUid: 21,
  px: [16, 16],
  width: 16,
  height: 8,
  fieldInstances: [],
  ...more,
});

/** The layers are listed front first, as in LDtk. */
export const level = (identifier: string, layerInstances: readonly object[] | null, more: object = {}) => ({
  identifier,
  iid: `iid-${identifier}`,
  worldX: -1,
  worldY: -1,
  pxWid: 32,
  pxHei: 16,
  __bgColor: '#102030',
  layerInstances,
  ...more,
});

const VALUES = [
  { value: 1, identifier: 'dirt', color: '#FF0000', groupUid: 1 },
  { value: 3, identifier: 'ladder', color: '#00FF00', groupUid: 0 },
  { value: 4, identifier: null, color: '#0000FF', groupUid: 0 },
];

export const project = (levels: readonly object[], more: object = {}) => ({
  jsonVersion: '1.5.3',
  worldLayout: 'LinearHorizontal',
  defaultGridSize: 8,
  defs: {
    tilesets: [
      {
        identifier: 'Cave',
        uid: 1,
        relPath: 'art/cave #1.png',
        pxWid: 40,
        pxHei: 20,
        tileGridSize: 8,
        spacing: 2,
        padding: 1,
        enumTags: [
          { enumValueId: 'Spikes', tileIds: [2] },
          { enumValueId: 'Sensor', tileIds: [2] },
        ],
        customData: [{ tileId: 2, data: 'ouch' }],
      },
      {
        identifier: 'Icons',
        uid: 2,
        relPath: null,
        embedAtlas: 'LdtkIcons',
        pxWid: 32,
        pxHei: 32,
        tileGridSize: 16,
      },
    ],
    layers: Object.entries(UIDS).map(([identifier, uid]) => ({
      identifier,
      uid,
      __type: TYPES[identifier as keyof typeof UIDS],
      gridSize: 8,
      intGridValues: VALUES,
      intGridValuesGroups: [{ uid: 1, identifier: 'ground' }],
    })),
    entities: [
      { identifier: 'Chest', uid: 21, renderMode: 'Tile', tileRenderMode: 'FitInside', tileOpacity: 1 },
    ],
  },
  levels,
  worlds: [],
  ...more,
});
