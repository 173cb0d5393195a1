import { readdirSync } from 'node:fs';
import type { Scene } from './subject.ts';

/** A scene with the names that its folder and files give it and its subjects. */
export interface ListedScene extends Scene {
  name: string;
  subjects: string[];
}

/** Names to keep, and counts to run in place of each scene's own. Left out, a filter keeps everything. */
export interface Filters {
  scenes?: string[];
  subjects?: string[];
  counts?: number[];
}

const SCENES = new URL('../scenes/', import.meta.url);
const SUFFIX = '.subject.ts';

/** Finds the scenes on disk that pass `filters`. */
export async function findScenes(filters: Filters): Promise<ListedScene[]> {
  const folders = readdirSync(SCENES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const names = folders.map((folder) => folder.name);
  requireKnown('scene', filters.scenes, names);
  const scenes = await Promise.all((filters.scenes ?? names).map(readScene));
  requireKnown('subject', filters.subjects, [...new Set(scenes.flatMap((scene) => scene.subjects))]);
  return scenes
    .map((scene) => ({
      ...scene,
      counts: filters.counts ?? scene.counts,
      subjects: scene.subjects.filter((subject) => filters.subjects?.includes(subject) ?? true),
    }))
    .filter((scene) => scene.subjects.length > 0);
}

async function readScene(name: string): Promise<ListedScene> {
  const folder = new URL(`${name}/`, SCENES);
  const scene: Scene = (await import(new URL('scene.ts', folder).href)).default;
  const files = readdirSync(folder).filter((file) => file.endsWith(SUFFIX));
  return { ...scene, name, subjects: files.map((file) => file.slice(0, -SUFFIX.length)) };
}

function requireKnown(kind: string, asked: string[] | undefined, known: string[]): void {
  const unknown = asked?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no ${kind} "${unknown}". Choose from: ${known.join(', ')}.`);
}
