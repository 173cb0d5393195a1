import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type ListedScene, requireKnown } from '../plan.ts';
import type { Scene } from '../subject.ts';

const SCENES = join(import.meta.dirname, '../../scenes');
const SUFFIX = '.subject.ts';

/** The file of one subject of the suite. */
export const subjectFile = (scene: string, subject: string): string => join(SCENES, scene, subject + SUFFIX);

/** Reads the suite's scenes of these names, or all. Those that do not load are given as `broken`, with the reason. */
export async function findScenes(names?: string[]): Promise<{ listed: ListedScene[]; broken: string[] }> {
  const known = readdirSync(SCENES).filter((name) => existsSync(join(SCENES, name, 'scene.ts')));
  requireKnown('scene', names, known);
  const listed: ListedScene[] = [];
  const broken: string[] = [];
  for (const name of new Set(names ?? known)) {
    try {
      const scene: Scene = (await import(pathToFileURL(join(SCENES, name, 'scene.ts')).href)).default;
      const files = readdirSync(join(SCENES, name)).filter((file) => file.endsWith(SUFFIX));
      listed.push({ ...scene, name, subjects: files.map((file) => file.slice(0, -SUFFIX.length)).sort() });
    } catch (error) {
      broken.push(`The scene ${name} did not load: ${error instanceof Error ? error.message : error}`);
    }
  }
  return { listed, broken };
}
