import type { Body, Shape } from 'planck';
import type { BodyHandle, Geometry, ShapeDefinition } from '../engine/engine.ts';
import type { Planck } from './library.ts';
import type { Sensors } from './sensors.ts';

/** Planck's form of an outline. */
function toShape(planck: Planck, geometry: Geometry): Shape {
  switch (geometry.kind) {
    case 'circle':
      return new planck.CircleShape(geometry.center, geometry.radius);
    case 'polygon':
      return new planck.WeighedPolygon([...geometry.corners]);
    case 'chain':
      return new planck.ChainShape([...geometry.points], geometry.loop);
  }
}

/** The shapes made so far. Planck's step waits mostly on memory, so fixtures that share one are markedly faster. */
export type SharedShapes = WeakMap<Geometry, Shape>;

/** Gives a body its fixtures, and the mass that follows from them. */
export function addShapes(
  planck: Planck,
  body: Body,
  handle: BodyHandle,
  shapes: readonly ShapeDefinition[],
  sensors: Sensors,
  shared: SharedShapes,
): void {
  for (const { geometry, density, friction, restitution, sensor, layer, mask } of shapes) {
    const shape = shared.get(geometry) ?? toShape(planck, geometry);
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
