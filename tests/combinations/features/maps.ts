import assert from 'node:assert/strict';
import { Body, Circle, FromMap, MapCollider, Position, TileChanges, Tilemap } from 'bolide/components';
import { type SpawnedMap, type TilemapsApi, tilemaps } from 'bolide/tilemaps';
import fc from 'fast-check';
import { object, objectLayer, points, readFrom, tiledMap } from '../../support/tile-maps.ts';
import { allWith, choice, edit, type Feature, type Game, pick, seldom, vector } from '../feature.ts';

/** Two chunks wide. */
const ROWS = ['....===......~~...', '..................', '#/BB\\..II.o..../##', '########..########'];
const COLUMNS = ROWS[0].length;
const LEVEL = tiledMap(ROWS, [
  objectLayer('Solid', [
    object(1, { y: -40, polyline: points(0, 0, 30, 10, 60, 0) }),
    object(2, { type: 'Crate', x: 60, y: 16, width: 14, height: 14 }),
  ]),
]);

const mapsOf = (game: Game): TilemapsApi => (game as Game & { tilemaps: TilemapsApi }).tilemaps;
const pickMap = (game: Game, which: number): SpawnedMap | undefined =>
  mapsOf(game).of(pick(game.world, which, Tilemap));

const cell = fc.record(
  { column: fc.nat(COLUMNS - 1), row: fc.nat(ROWS.length - 1) },
  { noNullPrototype: true },
);
const tile = fc.constantFrom(0, 0, 'Wall', 'Plank', 'Slope', 'Water', 'Ice');

/** Maps whose tiles change. Edits of other features move them, give them parents, and edit and despawn their parts. */
export const maps: Feature = {
  plugins: () => [tilemaps({ read: readFrom({ 'level.tmj': LEVEL }), preload: 'level.tmj' })],
  edits: {
    map: edit(
      { by: vector(40), isKinematic: seldom },
      (game, { by, isKinematic }) =>
        mapsOf(game).spawn('level.tmj', {
          x: by.x,
          y: 100 + by.y,
          body: { type: isKinematic ? 'kinematic' : 'static' },
          templates: { Crate: [Body()] },
        }),
      { weight: 2 },
    ),
    setTiles: edit(
      { which: choice, cells: fc.array(cell, { minLength: 1, maxLength: 12 }), tile },
      (game, { which, cells, tile }) =>
        pickMap(game, which)?.setTiles(
          'Ground',
          cells.map((each) => ({ ...each, tile })),
        ),
      { weight: 3 },
    ),
    shiftMap: edit({ which: choice, by: vector(20) }, (game, { which, by }) => {
      const map = pickMap(game, which);
      if (map) game.world.add(map.entity, Position(map.toWorld(by)));
    }),
    despawnMap: edit({ which: choice }, (game, { which }) => pickMap(game, which)?.despawn()),
    badMap: edit(
      {},
      (game) => mapsOf(game).spawn('level.tmj', { templates: { Crate: [Circle({ radius: Number.NaN })] } }),
      {
        refusal: /Cannot spawn/,
      },
    ),
    badTiles: edit(
      { which: choice, cell },
      (game, { which, cell }) =>
        pickMap(game, which)?.setTiles('Ground', [
          { ...cell, tile: 'Brick' },
          { ...cell, tile: 'Lava' },
        ]),
      { refusal: /has the class "Lava"/ },
    ),
  },
  ask: (game) =>
    mapsOf(game).spawned.map((map) => [
      map.entityOf(2),
      ROWS.flatMap((text, row) =>
        [...text].map((_, column) => map.getTile('Ground', { column, row })?.number),
      ),
    ]),
  checkEmpty({ world }) {
    for (const component of [Tilemap, TileChanges, MapCollider, FromMap]) {
      assert.deepEqual(allWith(world, component), [], `A ${component.name} is left behind.`);
    }
  },
};
