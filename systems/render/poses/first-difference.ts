const pairViews = new WeakMap<Readonly<Float32Array>, Float64Array>();

/** The first index from `start` up to `end` at which two arrays differ, or `end`. Two NaNs do not differ. */
export function firstDifference(
  a: Readonly<Float32Array>,
  b: Readonly<Float32Array>,
  start: number,
  end: number,
): number {
  // Read as doubles, equal stretches pass twice as fast. Doubles that are unequal, or NaN, are looked into.
  const pairsOfA = pairsOf(a);
  const pairsOfB = pairsOf(b);
  const pairs = Math.min(end >> 1, pairsOfA.length, pairsOfB.length);
  for (let i = start; i < end; i++) {
    if (a[i] !== b[i] && !Object.is(a[i], b[i])) return i;
    if ((i & 1) === 0) continue;
    let pair = (i + 1) >> 1;
    while (pair < pairs && pairsOfA[pair] === pairsOfB[pair]) pair++;
    i = pair * 2 - 1;
  }
  return end;
}

function pairsOf(floats: Readonly<Float32Array>): Float64Array {
  let pairs = pairViews.get(floats);
  if (!pairs) {
    const { buffer, byteOffset, length } = floats;
    pairs = byteOffset % 8 === 0 ? new Float64Array(buffer, byteOffset, length >> 1) : new Float64Array(0);
    pairViews.set(floats, pairs);
  }
  return pairs;
}
