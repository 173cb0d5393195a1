import type { Fields } from '../loading/fields.ts';
import { MapError, quoted } from '../loading/map-error.ts';
import type { MapSource } from '../loading/map-source.ts';
import { LIMITS } from '../model/limits.ts';
import type { LayerBase } from '../model/map.ts';
import { readColor, readDescribed } from './properties.ts';

const BLENDS = new Map<string, LayerBase['blend']>([
  ['normal', 'normal'],
  ['add', 'add'],
  ['multiply', 'multiply'],
  ['screen', 'screen'],
  ['lighten', 'max'],
]);

type Inherited = Omit<LayerBase, 'name' | 'className' | 'properties'>;

const PLAIN: Inherited = {
  groups: [],
  visible: true,
  opacity: 1,
  tint: 0xffffff,
  blend: 'normal',
  offset: { x: 0, y: 0 },
  parallax: { x: 1, y: 1 },
};

/** A layer whose content is still to be read. */
export interface ListedLayer {
  readonly type: 'tilelayer' | 'objectgroup' | 'imagelayer';
  readonly fields: Fields;
  readonly base: LayerBase;
}

/** The layers of a map or group, back to front, with each group's settings applied to the layers in it. */
export function flatLayers(parent: Fields, source: MapSource, group = PLAIN): ListedLayer[] {
  if (group.groups.length > LIMITS.nesting)
    throw new MapError(
      source.place,
      `its group ${quoted(group.groups[0].name)} has groups nested more than ${LIMITS.nesting} deep, which is the limit.`,
    );
  source.count('layers', parent.list('layers').length, parent.place);
  return parent.children('layers', 'layer', 'name').flatMap((fields) => {
    const type = fields.choice('type', ['tilelayer', 'objectgroup', 'imagelayer', 'group']);
    const [described, settings] = [readDescribed(fields), inherit(fields, group)];
    if (type !== 'group') return { type, fields, base: { ...described, ...settings } };
    return flatLayers(fields, source, { ...settings, groups: [...group.groups, described] });
  });
}

function inherit(layer: Fields, group: Inherited): Inherited {
  // Tiled shows no tint for a colour that lacks its #.
  const isTinted = layer.text('tintcolor', '').startsWith('#');
  const tint = (isTinted && readColor(layer, 'tintcolor')) || { color: 0xffffff, opacity: 1 };
  const blend = readBlend(layer);
  return {
    groups: group.groups,
    visible: group.visible && layer.flag('visible', true),
    opacity: group.opacity * layer.number('opacity', 1) * tint.opacity,
    tint: multiplyColors(group.tint, tint.color),
    blend: blend === 'normal' ? group.blend : blend,
    offset: {
      x: group.offset.x + layer.number('offsetx', 0),
      y: group.offset.y + layer.number('offsety', 0),
    },
    parallax: {
      x: group.parallax.x * layer.number('parallaxx', 1),
      y: group.parallax.y * layer.number('parallaxy', 1),
    },
  };
}

/** A mode that cannot be drawn changes only the look, so it does not stop the load. */
function readBlend(layer: Fields): LayerBase['blend'] {
  const mode = layer.text('mode', 'normal');
  const blend = BLENDS.get(mode);
  if (!blend) {
    const known = [...BLENDS.keys()].join(', ');
    console.warn(
      `${layer.place} has the blend mode ${quoted(mode)}, and is drawn as normal. Bolide draws these: ${known}.`,
    );
  }
  return blend ?? 'normal';
}

const multiplyColors = (a: number, b: number): number =>
  [16, 8, 0].reduce(
    (color, shift) => color | (Math.round((((a >> shift) & 255) * ((b >> shift) & 255)) / 255) << shift),
    0,
  );
