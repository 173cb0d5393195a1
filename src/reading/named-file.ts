/** A name that is a whole URL already. */
const WHOLE_URL = /^(([a-z][\w+.-]+:)?\/\/|data:|blob:)/i;
/** A path that holds only on the author's machine: on a drive, on a network share, at home, or a `file:` URL. */
const AUTHORS_PATH = /^([a-z]:[\\/]|\\\\|~[\\/]|file:)/i;
/** `sheet.png?v=3`, which packers write to get past caches. */
const HAS_QUERY = /\.\w+\?[^./\\]*$|\.\w+\?\w+=/;
/** What a URL's path would read as something else, or drop. */
const SPECIAL = /[%#?\s]/g;

/**
 * The URLs at which to look for a file that another file names, most likely first. `name` is a file's path, whatever
 * characters it has, with either kind of slash. A path of the author's machine stands for the file of that name beside
 * `from`. The search parameters of `from` are passed on. The list is empty if `from` has no folder, like a `blob:`.
 */
export function urlsOfNamedFile(name: string, from: string): string[] {
  const path = name.replaceAll('\\', '/');
  const asPath = (text: string): string =>
    `${text.startsWith('/') ? '' : './'}${text.replace(SPECIAL, encodeURIComponent)}`;
  const lastPart = path.slice(path.lastIndexOf('/') + 1);
  let references: string[];
  if (AUTHORS_PATH.test(name)) references = [asPath(lastPart), `./${lastPart}`];
  else if (WHOLE_URL.test(name)) references = [name];
  else {
    // Some tools write the name as a URL, with %20 for a space. macOS spells an accented letter in two parts.
    references = [asPath(path), asPath(path.normalize('NFC')), path.startsWith('/') ? path : `./${path}`];
    if (HAS_QUERY.test(name)) references.reverse();
    if (path.startsWith('/')) references.push(asPath(lastPart));
  }
  const search = URL.canParse(from) ? new URL(from).search.slice(1) : '';
  const urls = references.filter((each) => URL.canParse(each, from)).map((each) => new URL(each, from));
  return [...new Set(urls.map((url) => withSearch(url, search)))];
}

/**
 * Calls `read` with each of `urlsOfNamedFile` until one succeeds. If none does, it throws the error of the first.
 */
export async function readNamedFile<Content>(
  name: string,
  from: string,
  read: (url: string) => Promise<Content>,
): Promise<Content> {
  const errors: unknown[] = [];
  for (const url of urlsOfNamedFile(name, from)) {
    try {
      return await read(url);
    } catch (error) {
      errors.push(error);
    }
  }
  throw (
    errors[0] ??
    new Error(`"${name}" cannot be found from a file that lies in no folder; give its whole URL.`)
  );
}

/** The URL with more search parameters, unless it holds its own data. */
export function withSearch(url: URL, search: string): string {
  if (!search || /^(data|blob):$/.test(url.protocol)) return url.href;
  const longer = new URL(url);
  longer.search += (url.search && '&') + search;
  return longer.href;
}
