import type { MassData, PolygonShape, Vec2Value } from 'planck';

export type WeighedPolygonClass = new (corners: Vec2Value[]) => PolygonShape;

/**
 * A polygon that finds its own mass. Planck 1.4.2 misplaces the centre of a lopsided one and later releases do not,
 * so a game would play differently on each.
 */
export const weighedPolygonClass = (planck: { PolygonShape: typeof PolygonShape }): WeighedPolygonClass =>
  class WeighedPolygon extends planck.PolygonShape {
    override computeMass(data: MassData, density: number): void {
      // Sums over a fan of triangles from the first corner, which keeps the terms small.
      const [apex, ...rim] = this.m_vertices;
      let [area, momentX, momentY, inertia] = [0, 0, 0, 0];
      for (let index = 1; index < rim.length; index++) {
        const [ax, ay] = [rim[index - 1].x - apex.x, rim[index - 1].y - apex.y];
        const [bx, by] = [rim[index].x - apex.x, rim[index].y - apex.y];
        const share = (ax * by - ay * bx) / 2;
        area += share;
        momentX += (share * (ax + bx)) / 3;
        momentY += (share * (ay + by)) / 3;
        inertia += (share * (ax * ax + ay * ay + ax * bx + ay * by + bx * bx + by * by)) / 6;
      }
      data.mass = density * area;
      data.center.x = apex.x + momentX / area;
      data.center.y = apex.y + momentY / area;
      // Planck wants the inertia about the body's origin.
      const shift = 2 * (apex.x * momentX + apex.y * momentY) + area * (apex.x * apex.x + apex.y * apex.y);
      data.I = density * (inertia + shift);
    }
  };
