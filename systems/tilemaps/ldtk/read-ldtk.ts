import { Fields } from '../loading/fields.ts';
import { quoted } from '../loading/map-error.ts';
import type { MapSource } from '../loading/map-source.ts';
import type { MapData, MapFile, MapLevel } from '../model/map.ts';
import { readLevel } from './level.ts';
import { type Project, readProject } from './project.ts';
import { LONGEST, SAVE_AGAIN } from './values.ts';

/** How many files of levels are read at the same time. */
const AT_ONCE = 16;

/** Whether JSON is a project or a level of LDtk. */
export const isLdtk = ({ raw }: Fields): boolean => 'jsonVersion' in raw || 'layerInstances' in raw;

function checkIsProject(file: Fields): void {
  if (!file.has('jsonVersion')) {
    file.fail(
      'it is one level of LDtk, without its tilesets. Load the .ldtk file, and give spawn the name of the level.',
    );
  }
  const version = file.text('jsonVersion');
  if (version.startsWith('1.')) return;
  const advice = version.startsWith('0.') ? 'Open it in a newer LDtk, and save it again' : 'Update Bolide';
  file.fail(`its version is ${quoted(version)}, and Bolide reads version 1 of LDtk's format. ${advice}.`);
}

/** The whole of a level, which may be in a file of its own. */
async function openLevel(listed: Fields, source: MapSource): Promise<Fields> {
  if (listed.has('layerInstances')) return listed;
  const file = await source.open(listed.text('externalRelPath'), listed.place);
  const level = new Fields(file.json(), file.place);
  if (level.has('layerInstances') && level.raw.iid === listed.raw.iid) return level;
  return level.fail(`it is not the level that the project lists there. ${SAVE_AGAIN}`);
}

async function readWorld(
  world: Fields,
  name: string,
  gridSize: number,
  project: Project,
): Promise<MapData[]> {
  const listed = world.children('levels', 'level', 'identifier');
  const maps: MapData[] = [];
  // In a linear layout LDtk gives the levels no places, so they are put end to end.
  const layout = world.text('worldLayout', 'Free');
  const next = { x: 0, y: 0 };
  for (let first = 0; first < listed.length; first += AT_ONCE) {
    const batch = listed.slice(first, first + AT_ONCE);
    const opened = await Promise.all(batch.map((level) => openLevel(level, project.source)));
    for (const [index, fields] of opened.entries()) {
      const map = readLevel(fields, gridSize, project);
      const { x, y } = layout.startsWith('Linear')
        ? next
        : { x: batch[index].number('worldX', 0), y: batch[index].number('worldY', 0) };
      const neighbours = batch[index]
        .children('__neighbours', 'neighbour')
        .map((each) => ({ iid: each.text('levelIid'), direction: each.text('dir') }));
      const depth = fields.number('worldDepth', 0);
      const level: MapLevel = { iid: fields.text('iid'), world: name, x, y, depth, neighbours };
      maps.push({ ...map, level });
      if (layout === 'LinearHorizontal') next.x += map.width;
      else next.y += map.height;
    }
  }
  return maps;
}

/** Reads an LDtk project, with each level of each of its worlds as a map. */
export async function readLdtk(file: Fields, source: MapSource): Promise<MapFile> {
  checkIsProject(file);
  const project = readProject(file.child('defs'), source);
  const gridSize = file.integer('defaultGridSize', 1, LONGEST, 16);
  const worlds = [await readWorld(file, '', gridSize, project)];
  for (const world of file.children('worlds', 'world', 'identifier')) {
    worlds.push(await readWorld(world, world.text('identifier'), gridSize, project));
  }
  const maps = worlds.flat();
  if (maps.length === 0) file.fail('it has no levels.');
  project.valuePictures.apply(project.table.tiles);
  return { name: source.name, maps, tiles: project.table.tiles };
}
