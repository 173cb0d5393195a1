import type { SpritesheetData, SpritesheetFrameData } from 'pixi.js';
import { isObject } from '../../../../src/for-plugins.ts';
import { pivotOfSlices, readTags } from './aseprite.ts';
import type { AtlasPage, Complaints } from './atlas-page.ts';

type Json = Record<string, unknown>;

/** Whether JSON is an atlas: of TexturePacker, Aseprite and their like, or a multi-atlas of Phaser's. */
export const isJsonAtlas = (json: unknown): json is Json =>
  isObject(json) && (isPage(json) || isMultiAtlas(json));

function isPage({ frames, meta }: Json): boolean {
  if (!(frames instanceof Object)) return false;
  return (isObject(meta) && 'image' in meta) || Object.values(frames).some((each) => isObject(each?.frame));
}

const isMultiAtlas = ({ textures }: Json): boolean =>
  Array.isArray(textures) && isObject(textures[0]) && 'image' in textures[0] && isPage(textures[0]);

/** The pages that the file describes itself. */
export function readJsonAtlas(json: Json, complaints: Complaints): AtlasPage[] {
  if (isPage(json)) return [readPage(json, complaints)];
  return (json.textures as unknown[]).map((page, index) => {
    if (!isObject(page) || !(page.frames instanceof Object)) {
      throw complaints.fault(`has no "frames" in textures[${index}].`);
    }
    const { frames, ...meta } = page;
    return readPage({ frames, meta, animations: index === 0 ? json.animations : undefined }, complaints);
  });
}

function readPage(json: Json, complaints: Complaints): AtlasPage {
  const { animations = {} } = json;
  if (!isObject(animations) || !Object.values(animations).every(Array.isArray)) {
    throw complaints.fault('needs "animations" to be a record from names to lists of frames.');
  }
  const meta = isObject(json.meta) ? json.meta : {};
  const listed = listFrames(json.frames as object, complaints);
  const slicePivot = pivotOfSlices(meta.slices);
  const frames = listed.map(([name, frame], index) => {
    const given = frame.anchor ?? frame.pivot ?? slicePivot(index, frame.sourceSize ?? frame.frame);
    const anchor = given && { x: Number.parseFloat(`${given.x}`), y: Number.parseFloat(`${given.y}`) };
    if (!anchor || Number.isFinite(anchor.x + anchor.y)) return [name, { ...frame, anchor }];
    complaints.warn(`gives "${name}" a pivot that is not { x, y } in numbers, so its centre is used.`);
    return [name, { ...frame, anchor: undefined }];
  });
  const data = { ...json, meta, frames: Object.fromEntries(frames) } as SpritesheetData;
  const durations = listed.map(([name, { duration }]) => ({ name, duration }));
  return { image: meta.image, data, timed: readTags(meta.frameTags, durations, complaints) };
}

interface JsonFrame extends SpritesheetFrameData {
  readonly pivot?: SpritesheetFrameData['anchor'];
  readonly duration?: unknown;
}

/** Converters from XML write numbers as text, which Pixi would join where it means to add. Anything else becomes NaN. */
function inNumbers(sides: unknown): Record<string, number> | undefined {
  if (!isObject(sides)) return undefined;
  return Object.fromEntries(
    Object.entries(sides).map(([side, value]) => [side, Number.parseFloat(`${value}`)]),
  );
}

/** Packers write frames as a record or as a list. Where a list repeats a name, the last frame keeps it. */
function listFrames(frames: object, { fault }: Complaints): [string, JsonFrame][] {
  const named = Object.entries(frames).map(([key, each]): [string, JsonFrame] => {
    const name = `${Array.isArray(frames) ? (each?.filename ?? key) : key}`;
    const frame = inNumbers(each?.frame);
    if (!['x', 'y', 'w', 'h'].every((side) => (frame?.[side] as number) >= 0)) {
      throw fault(`has no rectangle for "${name}": it needs "frame": { x, y, w, h }.`);
    }
    const { sourceSize, spriteSourceSize } = each;
    return [
      name,
      { ...each, frame, sourceSize: inNumbers(sourceSize), spriteSourceSize: inNumbers(spriteSourceSize) },
    ];
  });
  if (!Array.isArray(frames)) sortIfNumbered(named);
  const lastOf = new Map(named.map(([name], index) => [name, index]));
  return named.map(([name, frame], index) => [
    lastOf.get(name) === index ? name : `${name} (${index})`,
    frame,
  ]);
}

/** Tags count frames by their place, which a record loses when a tool sorts its keys. Numbered names still tell it. */
function sortIfNumbered(frames: [string, JsonFrame][]): void {
  const lastNumber = /(?<!\d)\d+(?=\D*$)/;
  if (new Set(frames.map(([name]) => name.replace(lastNumber, ''))).size > 1) return;
  const numberOf = (name: string): number => Number(lastNumber.exec(name)?.[0] ?? 0);
  frames.sort(([a], [b]) => numberOf(a) - numberOf(b));
}
