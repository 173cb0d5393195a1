import MiniSearch from 'minisearch';

/** One section of the manual or the reference. Its id is its address, from the root of the site. */
export interface SearchEntry {
  readonly id: string;
  readonly page: string;
  readonly heading: string;
  readonly text: string;
}

const MOST_RESULTS = 12;
const EXCERPT = 140;

/** Returns a function that finds the best sections for some words, each with its text cut down to the place. */
export function createSearch(entries: readonly SearchEntry[]): (words: string) => SearchEntry[] {
  const index = new MiniSearch<SearchEntry>({
    fields: ['page', 'heading', 'text'],
    storeFields: ['page', 'heading', 'text'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: {
      boost: { heading: 4, page: 2 },
      // The manual explains what the reference only lists.
      boostDocument: (id) => (id.startsWith('docs/reference') ? 0.7 : 1),
      prefix: true,
      fuzzy: (term) => (term.length > 5 ? 1 : false),
    },
  });
  index.addAll(entries);
  return (words) => {
    const withAll = index.search(words, { combineWith: 'AND' });
    const found = withAll.length > 0 ? withAll : index.search(words);
    return found.slice(0, MOST_RESULTS).map(({ id, page, heading, text, terms }) => {
      const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(terms[0]) - EXCERPT / 3) + 1;
      return { id, page, heading, text: (start > 0 ? '…' : '') + text.slice(start, start + EXCERPT) };
    });
  };
}
