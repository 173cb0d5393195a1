import {
  BitmapText,
  Body,
  DrawOrder,
  Hidden,
  Name,
  Pickable,
  PixiObject,
  Position,
  Renderable,
  Rotation,
  Scale,
  SHAPES,
  Sprite,
  SpriteAnimation,
  Svg,
  Text,
} from '../../../components/index.ts';
import type { AnyComponent, ComponentInit, Vector } from '../../../src/index.ts';
import { checkValues } from '../../../src/plugin-kit/index.ts';
import { centerOf } from '../colliders/figures.ts';
import { shapeOfObject } from '../colliders/object-shapes.ts';
import { FLIP_X, FLIP_Y, tileNumber } from '../model/flips.ts';
import { layerDepths } from '../model/layer-depths.ts';
import type { MapData, MapFile, MapObject, ObjectLayer } from '../model/map.ts';
import { tileTextureName } from '../model/tile-texture-name.ts';
import type { ObjectTemplate } from '../tilemaps-api.ts';
import { fromPose } from './pose.ts';

/** One entity that is yet to be spawned. */
export interface PlannedObject {
  readonly id: string;
  readonly inits: readonly ComponentInit[];
}

const LOOKS: readonly AnyComponent[] = [Renderable, Text, BitmapText, Svg, PixiObject];
const USERS_OF_SHAPES: readonly AnyComponent[] = [Body, Renderable, Pickable];

/** Whether a template says what to draw. A `Sprite` with no texture only changes how the object's tile is drawn. */
const hasLook = (inits: readonly ComponentInit[]): boolean =>
  inits.some(
    ({ component, values }) =>
      LOOKS.includes(component) ||
      component === SpriteAnimation ||
      (component === Sprite && 'texture' in values),
  );

/** The components that draw an object's tile as the editor does. */
function lookOfTile(file: MapFile, layer: ObjectLayer, object: MapObject): ComponentInit[] {
  const tile = file.tiles[tileNumber(object.tile)];
  if (!tile?.image) return [];
  const flips = { flipX: (object.tile & FLIP_X) !== 0, flipY: (object.tile & FLIP_Y) !== 0 };
  const alpha = layer.opacity * object.opacity;
  const { x, y, width, height } = object.pieces?.length === 1 ? object.pieces[0].box : object.box;
  const center = centerOf(object.box);
  const anchor = { anchorX: (center.x - x) / width, anchorY: (center.y - y) / height };
  const texture = tileTextureName(file, object.tile);
  const inits = [Sprite({ texture, tint: layer.tint, alpha, ...flips, ...(object.pieces && anchor) })];
  if (width !== tile.width || height !== tile.height) {
    inits.push(Scale({ x: width / tile.width, y: height / tile.height }));
  }
  const seconds = tile.animation.reduce((sum, frame) => sum + frame.seconds, 0);
  if (seconds > 0) {
    const frames = tile.animation.map((frame) => tileTextureName(file, frame.tile));
    inits.push(SpriteAnimation({ frames, rate: frames.length / seconds }));
  }
  return object.visible && layer.visible ? inits : [...inits, Hidden()];
}

function initsOfTemplate(
  template: ObjectTemplate,
  object: MapObject,
  layer: ObjectLayer,
): ComponentInit[] | undefined {
  const isFunction = typeof template === 'function';
  const made = isFunction ? template(object, layer) : template;
  if (isFunction && made === undefined) return undefined;
  if (typeof made?.[Symbol.iterator] !== 'function') {
    throw new TypeError('Expected a template or a list of components, such as [Body(), Circle()].');
  }
  const inits = [...made];
  inits.forEach(checkValues);
  return inits;
}

/** What the objects of a map become, for a map whose top left is at `corner`. It checks all, and changes nothing. */
export function planObjectEntities(
  file: MapFile,
  map: MapData,
  templates: Readonly<Record<string, ObjectTemplate>>,
  corner: Vector,
  least: number,
): PlannedObject[] {
  const depths = layerDepths(map);

  const plan = (layer: ObjectLayer, z: number, object: MapObject): PlannedObject[] => {
    const own = initsOfTemplate(templates[object.className], object, layer);
    if (!own) return [];
    const hasAny = (list: readonly AnyComponent[]): boolean =>
      own.some(({ component }) => list.includes(component));
    const shape = hasAny(USERS_OF_SHAPES) && !hasAny(SHAPES) && shapeOfObject(file, object, least);
    const look = hasLook(own) ? [] : lookOfTile(file, layer, object);
    const center = fromPose(object, centerOf(object.box));
    const given = [
      ...(object.name ? [Name({ text: object.name })] : []),
      ...(look.length > 0 || hasLook(own) ? [DrawOrder({ z })] : []),
      ...(object.angle === 0 ? [] : [Rotation({ angle: object.angle })]),
      ...(shape ? [shape] : []),
      ...look,
    ];
    const position = Position({
      x: corner.x + layer.offset.x + center.x,
      y: corner.y + layer.offset.y + center.y,
    });
    [...given, position].forEach(checkValues);
    return [{ id: String(object.id), inits: [...given, ...own, position] }];
  };

  return map.layers.flatMap((layer, index) =>
    layer.kind !== 'objects'
      ? []
      : layer.objects.flatMap((object) => {
          try {
            return Object.hasOwn(templates, object.className) ? plan(layer, depths[index], object) : [];
          } catch (cause) {
            const place = `object ${object.id} of class ${JSON.stringify(object.className)} on layer ${JSON.stringify(layer.name)}`;
            const reason = cause instanceof Error ? cause.message : String(cause);
            throw new Error(`Cannot spawn ${file.name}, ${place}: ${reason}`, { cause });
          }
        }),
  );
}
