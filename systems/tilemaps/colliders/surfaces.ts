import type { MapProperties } from '../model/map.ts';

/** Which names make a layer, tile or object collide, in lower case. */
export interface CollisionNames {
  readonly solid: readonly string[];
  readonly oneWay: readonly string[];
  readonly sensor: readonly string[];
}

/** A group, layer, tileset, tile or object. */
export interface Marked {
  readonly name?: string;
  readonly className: string;
  readonly properties: MapProperties;
}

/** How some shapes collide. Shapes of one surface share a body. */
export interface Surface {
  readonly oneWay: boolean;
  readonly sensor: boolean;
  readonly friction?: number;
  readonly restitution?: number;
}

/** False if any of them has a false property of one of these names. Otherwise true if any has one of the names. */
function isMarked(chain: readonly Marked[], names: readonly string[]): boolean | undefined {
  const isListed = (name = ''): boolean => names.includes(name.toLowerCase());
  const values = chain.flatMap(({ name, className, properties }) => [
    ...(isListed(name) || isListed(className) ? [true] : []),
    ...Object.keys(properties).flatMap((key) => (isListed(key) ? [properties[key]] : [])),
  ]);
  return values.includes(false) ? false : values.includes(true) || undefined;
}

function material(chain: readonly Marked[], name: 'friction' | 'restitution'): number | undefined {
  const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value < 1e30;
  return chain.map(({ properties }) => properties[name]).findLast(isAmount) as number | undefined;
}

/**
 * How something collides, or undefined if it does not. `chain` goes from the outermost group to the thing itself, whose
 * material overrules the others. A tile with collision shapes needs no mark.
 */
export function surfaceOf(
  chain: readonly Marked[],
  names: CollisionNames,
  hasShapes: boolean,
): Surface | undefined {
  const oneWay = isMarked(chain, names.oneWay) ?? false;
  const sensor = isMarked(chain, names.sensor) ?? false;
  if (!sensor && !(isMarked(chain, names.solid) ?? (oneWay || hasShapes))) return undefined;
  return {
    oneWay: oneWay && !sensor,
    sensor,
    friction: material(chain, 'friction'),
    restitution: material(chain, 'restitution'),
  };
}

export const surfaceKey = ({ oneWay, sensor, friction, restitution }: Surface): string =>
  `${oneWay} ${sensor} ${friction} ${restitution}`;
