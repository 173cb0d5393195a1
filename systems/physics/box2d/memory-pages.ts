/** In 32-bit words. Smaller pages share more, and cost more to list. */
const PAGE = 1024;

/** Copies share the pages that are equal, so a page is written only while it has no users. */
interface Page {
  readonly words: Int32Array;
  users: number;
}

/** A copy of the start of wasm memory. */
export type Pages = readonly Page[];

const ZEROS: Page = { words: new Int32Array(PAGE), users: 0 };

function matches(page: Int32Array, memory: Int32Array, start: number): boolean {
  for (let at = 0, from = start; at < PAGE; at += 4, from += 4) {
    const first = (page[at] ^ memory[from]) | (page[at + 1] ^ memory[from + 1]);
    if (first | (page[at + 2] ^ memory[from + 2]) | (page[at + 3] ^ memory[from + 3])) return false;
  }
  return true;
}

/** Takes copies of one wasm memory, each holding only the pages that differ from the copy before. */
export class MemoryPages {
  /** The copy last taken or put back. It counts as one user of its pages. */
  #latest: Pages = [];
  readonly #unused: Page[] = [];

  /** Copies the first `bytes` of memory. */
  copy(memory: Int32Array, bytes: number): Pages {
    const pages = new Array<Page>(Math.min(Math.ceil(bytes / 4 / PAGE), memory.length / PAGE));
    for (let index = 0, start = 0; index < pages.length; index++, start += PAGE) {
      let page = this.#latest[index] ?? ZEROS;
      if (!matches(page.words, memory, start)) {
        page = this.#unused.pop() ?? { words: new Int32Array(PAGE), users: 0 };
        page.words.set(memory.subarray(start, start + PAGE));
      }
      pages[index] = page;
    }
    hold(pages);
    this.#follow(pages);
    return pages;
  }

  /** Writes a copy back, leaving alone the bytes from `spared.start` up to `spared.end`. */
  restore(memory: Int32Array, pages: Pages, spared = { start: 0, end: 0 }): void {
    const [from, to] = [spared.start / 4, spared.end / 4];
    for (let index = 0, start = 0; index < pages.length; index++, start += PAGE) {
      const { words } = pages[index];
      if (start + PAGE <= from || start >= to) memory.set(words, start);
      else {
        if (start < from) memory.set(words.subarray(0, from - start), start);
        if (start + PAGE > to) memory.set(words.subarray(to - start), to);
      }
    }
    this.#follow(pages);
  }

  /** Lets later copies write over this one's pages. Call it at most once; without it they are garbage-collected. */
  release(pages: Pages): void {
    for (const page of pages) if (page !== ZEROS && --page.users === 0) this.#unused.push(page);
  }

  #follow(pages: Pages): void {
    hold(pages);
    this.release(this.#latest);
    this.#latest = pages;
  }
}

function hold(pages: Pages): void {
  for (const page of pages) if (page !== ZEROS) page.users++;
}
