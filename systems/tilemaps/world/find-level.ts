import type { MapData, MapFile } from '../model/map.ts';
import { listNames } from './list-names.ts';

/** A file's map by its name, its LDtk `iid` or its index. The empty name means the first. */
export function findLevel(file: MapFile, level: string | number): MapData | undefined {
  if (typeof level === 'number' || level === '') return file.maps[Number(level)];
  return file.maps.find(({ name }) => name === level) ?? file.maps.find((map) => map.level?.iid === level);
}

export const missingLevel = (file: MapFile, level: string | number): RangeError =>
  new RangeError(
    `${file.name} has no level ${JSON.stringify(level)}; its levels are: ${listNames(file.maps.map(({ name }) => name))}.`,
  );

/** What `Tilemap.level` stores for a map. Two worlds of one LDtk file may have levels of the same name. */
export const levelKey = (file: MapFile, map: MapData): string =>
  map.level ? (findLevel(file, map.name) === map ? map.name : map.level.iid) : '';
