/** The corners of a regular polygon, for a peer that has no such shape. The first lies along +x. */
export const cornersOf = ({ sides, radius }: { sides: number; radius: number }): { x: number; y: number }[] =>
  Array.from({ length: sides }, (_, corner) => ({
    x: Math.cos((2 * Math.PI * corner) / sides) * radius,
    y: Math.sin((2 * Math.PI * corner) / sides) * radius,
  }));
