import type { MapData, MapLayer } from '../model/map.ts';

/** The names by which components refer to layers. Names outlast edits of the file, which positions in a list do not. */
export interface LayerKeys {
  readonly byKey: ReadonlyMap<string, MapLayer>;
  keyOf(layer: MapLayer): string;
}

const known = new WeakMap<MapData, LayerKeys>();

/** A layer's key is its name. The second layer named "Ground" has the key "Ground#2". */
export function layerKeys(map: MapData): LayerKeys {
  const found = known.get(map);
  if (found) return found;
  const byKey = new Map<string, MapLayer>();
  const byLayer = new Map<MapLayer, string>();
  const counts = new Map<string, number>();
  for (const layer of map.layers) {
    let count = counts.get(layer.name) ?? 1;
    let key = layer.name;
    while (byKey.has(key)) key = `${layer.name}#${++count}`;
    counts.set(layer.name, count);
    byKey.set(key, layer);
    byLayer.set(layer, key);
  }
  const keys = { byKey, keyOf: (layer: MapLayer) => byLayer.get(layer) as string };
  known.set(map, keys);
  return keys;
}
