type SlotArray = Uint8Array | Int32Array | Uint32Array | Float32Array;

/** An array indexed by slot with room for `extent`: the same one, or a longer copy whose new part is `blank`. */
export function grown<T extends SlotArray>(array: T, extent: number, blank = 0): T {
  if (extent <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.ceil(extent * 1.25));
  longer.fill(blank, array.length).set(array);
  return longer;
}
