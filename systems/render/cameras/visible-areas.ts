// Tells layers which of their parts are in view, so that the rest is culled. `margin` is in pixels of the view.

import { Bounds, Matrix } from 'pixi.js';
import type { WrapArea } from '../../../components/index.ts';
import type { DrawLayer } from '../layers/layers.ts';
import type { View } from './view.ts';

const inverse = new Matrix();
const inWorld = new Bounds();

/** For what is drawn straight onto the canvas, of which `screen` is visible. */
export function addCanvasAreas(
  screen: Bounds,
  canvasLayers: readonly DrawLayer[],
  direct: View | undefined,
  margin: number,
): void {
  for (let i = 0; i < canvasLayers.length; i++) addArea(canvasLayers[i], screen, margin);
  if (!direct) return;
  inWorld.clear();
  inWorld.addBounds(screen, inverse.copyFrom(direct.matrix).invert());
  for (let i = 0; i < direct.layers.length; i++) {
    const layer = direct.layers[i];
    if (layer.space === 'world') addArea(layer, inWorld, margin / direct.zoom);
    else addArea(layer, screen, margin);
  }
}

/** For a view that is drawn into a texture. */
export function addViewAreas({ layers, laps, seen, area, zoom }: View, wrap: WrapArea, margin: number): void {
  for (const layer of layers) {
    if (layer.space === 'screen') {
      layer.addVisibleArea(-margin, -margin, area.width + margin, area.height + margin);
      continue;
    }
    for (let y = laps.minY; y <= laps.maxY; y++) {
      for (let x = laps.minX; x <= laps.maxX; x++)
        addArea(layer, seen, margin / zoom, -x * wrap.width, -y * wrap.height);
    }
  }
}

function addArea(layer: DrawLayer, { minX, minY, maxX, maxY }: Bounds, margin: number, x = 0, y = 0): void {
  layer.addVisibleArea(minX + x - margin, minY + y - margin, maxX + x + margin, maxY + y + margin);
}
