/** In 32-bit words. Smaller pages share more, and cost more to list. */
const PAGE = 1024;

/** A copy of the start of wasm memory. A page never changes, so copies share those that are equal. */
export type Pages = readonly Int32Array[];

const ZEROS = new Int32Array(PAGE);

function matches(page: Int32Array, memory: Int32Array, start: number): boolean {
  for (let at = 0, from = start; at < PAGE; at += 4, from += 4) {
    const first = (page[at] ^ memory[from]) | (page[at + 1] ^ memory[from + 1]);
    if (first | (page[at + 2] ^ memory[from + 2]) | (page[at + 3] ^ memory[from + 3])) return false;
  }
  return true;
}

/** Copies the first `bytes` of memory, allocating only the pages that differ from an earlier copy's. */
export function copyPages(memory: Int32Array, bytes: number, earlier: Pages): Pages {
  const pages = new Array<Int32Array>(Math.min(Math.ceil(bytes / 4 / PAGE), memory.length / PAGE));
  for (let index = 0, start = 0; index < pages.length; index++, start += PAGE) {
    const old = earlier[index] ?? ZEROS;
    pages[index] = matches(old, memory, start) ? old : memory.slice(start, start + PAGE);
  }
  return pages;
}

/** Writes a copy back, leaving alone the bytes from `spared.start` up to `spared.end`. */
export function restorePages(memory: Int32Array, pages: Pages, spared = { start: 0, end: 0 }): void {
  const [from, to] = [spared.start / 4, spared.end / 4];
  for (let index = 0, start = 0; index < pages.length; index++, start += PAGE) {
    const page = pages[index];
    if (start + PAGE <= from || start >= to) memory.set(page, start);
    else {
      if (start < from) memory.set(page.subarray(0, from - start), start);
      if (start + PAGE > to) memory.set(page.subarray(to - start), to);
    }
  }
}
