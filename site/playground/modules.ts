// Turns an example into modules that a frame with no network can run. Each imports the others by a name from an import map.
import { init, parse } from 'es-module-lexer';
import { transform } from 'sucrase';
import { libraryFile } from './library.ts';
import { BuildError, type Files, resolvePath } from './project.ts';
import { styleOf } from './styles.ts';

/** The code of each module, by its path from the root of the site. */
export type Modules = Record<string, string>;

const [EXAMPLES, LIBRARY] = ['examples/', 'library/'];

/** The library never changes, so each of its files is fetched once. */
const fetched = new Map<string, string>();

async function fromLibrary(id: string, root: URL): Promise<string | undefined> {
  if (!fetched.has(id)) {
    const response = await fetch(new URL(id, root));
    // Some hosts answer for a missing file with a page.
    if (!response.ok || response.headers.get('Content-Type')?.includes('html')) return undefined;
    fetched.set(id, await response.text());
  }
  return fetched.get(id);
}

/** Lines keep their numbers, so an error can be shown in place. */
function fromExample(id: string, files: Files, root: URL): string | undefined {
  const [path, query] = id.slice(EXAMPLES.length).split('?');
  const asValue = (text: string): string => `export default ${JSON.stringify(text)}`;
  if (!query && !Object.hasOwn(files, path)) return undefined;
  if (query === 'raw') return asValue(files[path]);
  if (path.endsWith('.json') && !query) return `export default ${files[path]}`;
  if (path.endsWith('.css') && !query)
    return `document.head.appendChild(document.createElement('style')).append(${JSON.stringify(styleOf(path, files, path))})`;
  if (!path.endsWith('.ts')) return asValue(new URL(EXAMPLES + path, root).href);
  try {
    return transform(files[path], { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new BuildError(message.replace(/ \(\d+:\d+\)$/, ''), path, loc?.line);
  }
}

const idOf = (specifier: string, from: string): string =>
  specifier.startsWith('.')
    ? resolvePath(specifier, from) + (/\?.*/.exec(specifier)?.[0] ?? '')
    : LIBRARY + libraryFile(specifier);

/** Collects some modules and all that they import. Throws a `BuildError` for bad syntax or an import that names nothing. */
export async function collectModules(entries: readonly string[], files: Files, root: URL): Promise<Modules> {
  await init();
  const modules: Modules = {};
  const seen = new Set<string>();

  async function add(id: string, onMissing: () => void): Promise<void> {
    if (seen.has(id)) return;
    seen.add(id);
    const isOwn = id.startsWith(EXAMPLES);
    const source = isOwn ? fromExample(id, files, root) : await fromLibrary(id, root);
    if (source === undefined) return onMissing();
    const adding: Promise<void>[] = [];
    let [code, done] = ['', 0];
    for (const found of [...parse(source)[0]].sort((a, b) => a.start - b.start)) {
      let text: string;
      if (found.type === 'import-meta') text = `(${JSON.stringify({ url: new URL(id, root), env: {} })})`;
      else if (found.specifier === undefined) continue;
      else {
        const { specifier, start } = found;
        const other = idOf(specifier, id);
        text = found.type === 'dynamic' ? JSON.stringify(other) : other;
        const refuse = (): void => {
          // The library names some modules of Node, which it never loads in a page.
          if (!isOwn) return;
          const line = source.slice(0, start).split('\n').length;
          const message = `There is no module "${specifier}". Import the example's own files, Bolide's paths, pixi.js, pixi-filters, bitecs or planck.`;
          throw new BuildError(message, id.slice(EXAMPLES.length), line);
        };
        adding.push(add(other, refuse));
      }
      code += source.slice(done, found.start) + text;
      done = found.end;
    }
    modules[id] = `${code}${source.slice(done)}\n//# sourceURL=${id}`;
    await Promise.all(adding);
  }

  const refuse = (id: string) => (): never => {
    throw new Error(`${id} did not load. Check the page's script, and the connection.`);
  };
  await Promise.all(entries.map((id) => add(id, refuse(id))));
  return modules;
}
