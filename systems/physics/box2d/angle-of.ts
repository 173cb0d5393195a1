/**
 * The angle of one of Box2D's rotations, from -π to π and to within their own 32-bit precision.
 * It runs for every body at every step, where the kernel's 64-bit `atan2` is too slow.
 */
export function angleOf(cosine: number, sine: number): number {
  // The tangent of half the angle to the nearer end of the x axis, which lies from -1 to 1.
  const tangent = sine / (1 + Math.abs(cosine));
  const square = tangent * tangent;
  // A polynomial for its arctangent, right to 2e-8.
  const high =
    0.1065626393 +
    square * (-0.07528964 + square * (0.0429096138 + square * (-0.0161657367 + square * 0.0028662257)));
  const angle =
    2 *
    tangent *
    (1 + square * (-0.3333314528 + square * (0.1999355085 + square * (-0.1420889944 + square * high))));
  // Arithmetic, not a branch: bodies face every way, so the processor would guess wrong half the time.
  const halfTurn = Math.PI * (1 - 2 * +(sine < 0));
  return angle + +(cosine < 0) * (halfTurn - 2 * angle);
}
