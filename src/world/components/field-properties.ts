// `object[name]` is several times as slow as `object.x` where the name varies. These give the fields that games read and
// write most, those of positions, sizes and speeds, a place of their own in the source.

export function getProperty(object: Readonly<Record<string, unknown>>, name: string): unknown {
  if (name === 'x') return object.x;
  if (name === 'y') return object.y;
  if (name === 'angle') return object.angle;
  if (name === 'angular') return object.angular;
  if (name === 'radius') return object.radius;
  return object[name];
}

export function setProperty(object: Record<string, unknown>, name: string, value: unknown): void {
  if (name === 'x') object.x = value;
  else if (name === 'y') object.y = value;
  else if (name === 'angle') object.angle = value;
  else if (name === 'angular') object.angular = value;
  else if (name === 'radius') object.radius = value;
  else object[name] = value;
}
