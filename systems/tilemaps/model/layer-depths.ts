import type { MapData } from './map.ts';

/**
 * The `z` of each layer, to add to the map's own. They end at -1, so that other entities are in front. A layer or
 * group with a number as its property `z` is there instead, and each later layer is 1 higher.
 */
export function layerDepths({ layers }: MapData): number[] {
  const placed = new Set<object>();
  let z = -layers.length - 1;
  return layers.map((layer) => {
    z++;
    for (const each of [...layer.groups, layer]) {
      if (typeof each.properties.z === 'number' && !placed.has(each)) z = each.properties.z;
      placed.add(each);
    }
    return z;
  });
}
