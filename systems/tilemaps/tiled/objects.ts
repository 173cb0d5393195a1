import type { Vector } from '../../../src/index.ts';
import type { Fields } from '../loading/fields.ts';
import type { MapObject, MapText } from '../model/map.ts';
import { readClass, readColor, readProperties } from './properties.ts';

/** The fields that each say what shape an object has. With none of them, it is a rectangle. */
export const SHAPE_FIELDS = ['ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'] as const;

/** An object as its file has it: with no tile, and not yet placed on the map's picture. */
export function readShape(fields: Fields): MapObject {
  if (fields.has('shape')) fields.choice('shape', SHAPE_FIELDS);
  const shape = SHAPE_FIELDS.find((name) => fields.raw[name]) ?? 'rectangle';
  const isPath = shape === 'polygon' || shape === 'polyline';
  const points = isPath ? fields.children(shape, 'point').map(readPoint) : [];
  const size = { width: fields.number('width', 0), height: fields.number('height', 0) };
  return {
    id: fields.number('id', 0),
    name: fields.text('name', ''),
    className: readClass(fields),
    properties: readProperties(fields),
    shape,
    x: fields.number('x', 0),
    y: fields.number('y', 0),
    angle: (fields.number('rotation', 0) * Math.PI) / 180,
    box: isPath ? boxRound(points) : { x: 0, y: 0, ...size },
    points,
    tile: 0,
    ...(shape === 'text' && { text: readText(fields.child('text')) }),
    visible: fields.flag('visible', true),
    opacity: fields.number('opacity', 1),
  };
}

export function boxRound(points: readonly Vector[]): MapObject['box'] {
  let { x, y } = points[0] ?? { x: 0, y: 0 };
  let [right, bottom] = [x, y];
  for (const point of points) {
    [x, right] = [Math.min(x, point.x), Math.max(right, point.x)];
    [y, bottom] = [Math.min(y, point.y), Math.max(bottom, point.y)];
  }
  return { x, y, width: right - x, height: bottom - y };
}

const readPoint = (point: Fields): Vector => ({ x: point.number('x'), y: point.number('y') });

const readText = (fields: Fields): MapText => ({
  text: fields.text('text', ''),
  fontFamily: fields.text('fontfamily', 'sans-serif'),
  fontSize: fields.integer('pixelsize', 1, 4096, 16),
  ...(readColor(fields, 'color') ?? { color: 0, opacity: 1 }),
  bold: fields.flag('bold', false),
  italic: fields.flag('italic', false),
  underline: fields.flag('underline', false),
  strikeout: fields.flag('strikeout', false),
  wrap: fields.flag('wrap', false),
  align: fields.choice('halign', ['left', 'center', 'right', 'justify'], 'left'),
  verticalAlign: fields.choice('valign', ['top', 'center', 'bottom'], 'top'),
});
