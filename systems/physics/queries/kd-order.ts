/** Reorders a stretch of `order` so that no key before `middle` is greater than one from `middle` on. */
function partition(order: Int32Array, keys: Float64Array, start: number, middle: number, end: number): void {
  for (let first = start, last = end - 1; first < last; ) {
    const pivot = keys[order[(first + last) >> 1]];
    let low = first;
    let high = last;
    while (low <= high) {
      while (keys[order[low]] < pivot) low++;
      while (keys[order[high]] > pivot) high--;
      if (low > high) break;
      const held = order[low];
      order[low++] = order[high];
      order[high--] = held;
    }
    if (middle <= high) last = high;
    else if (middle >= low) first = low;
    else return;
  }
}

/**
 * Orders a stretch of points as the leaves of a k-d tree with room for `capacity`: each node is cut across its longer
 * side. Cuts go by rank and not by distance, so one far-off point does not crowd the others together.
 */
export function kdOrder(
  order: Int32Array,
  xs: Float64Array,
  ys: Float64Array,
  start: number,
  end: number,
  capacity: number,
): void {
  if (end - start <= 2) return;
  const middle = Math.min(end, start + capacity / 2);
  if (middle < end) {
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let index = start; index < end; index++) {
      const x = xs[order[index]];
      const y = ys[order[index]];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
    }
    partition(order, right - left > bottom - top ? xs : ys, start, middle, end);
    kdOrder(order, xs, ys, middle, end, capacity / 2);
  }
  kdOrder(order, xs, ys, start, middle, capacity / 2);
}
