import { type Body, ChainShape, CircleShape, type Shape } from 'planck';
import type { BodyHandle, Geometry, ShapeDefinition } from '../engine/engine.ts';
import type { Sensors } from './sensors.ts';
import { WeighedPolygon } from './weighed-polygon.ts';

/** Planck's form of an outline. */
export function toShape(geometry: Geometry): Shape {
  switch (geometry.kind) {
    case 'circle':
      return new CircleShape(geometry.center, geometry.radius);
    case 'polygon':
      return new WeighedPolygon([...geometry.corners]);
    case 'chain':
      return new ChainShape([...geometry.points], geometry.loop);
  }
}

/** The shapes made so far. Planck's step waits mostly on memory, so fixtures that share one are markedly faster. */
export type SharedShapes = WeakMap<Geometry, Shape>;

/** Gives a body its fixtures, and the mass that follows from them. */
export function addShapes(
  body: Body,
  handle: BodyHandle,
  shapes: readonly ShapeDefinition[],
  sensors: Sensors,
  shared: SharedShapes,
): void {
  for (const { geometry, density, friction, restitution, sensor, layer, mask } of shapes) {
    const shape = shared.get(geometry) ?? toShape(geometry);
    shared.set(geometry, shape);
    // Planck sums the whole body's mass again for each fixture that arrives with a density.
    const fixture = body.createFixture(shape, {
      friction,
      restitution,
      isSensor: sensor,
      filterCategoryBits: layer | 0,
      filterMaskBits: sensor ? 0 : mask | 0,
    });
    if (sensor) sensors.add(fixture, handle, mask);
    fixture.setDensity(density);
  }
  body.resetMassData();
  sensors.notePlaced(body);
}
