// Runs an edited example. The code may come from a stranger's link, so its frame has no origin, no network and no storage.
import { wholePage } from '../../examples/page/whole-page.ts';
import START from './frame/start.js?raw';
import { libraryFile } from './library.ts';
import { collectModules } from './modules.ts';
import { type Files, type Problem, type Project, resolvePath } from './project.ts';
import { styleOf } from './styles.ts';

const POLICY =
  "default-src blob: data:; script-src blob: 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; form-action 'none'";
const PERMISSIONS = 'allow-scripts allow-forms allow-modals allow-downloads allow-pointer-lock';
const TYPES: Record<string, string> = { svg: 'image/svg+xml', json: 'application/json' };

/** The example's page with its styles written in, and the modules that its scripts name. */
function pageOf({ name, files, parts }: Project, examples: URL): { html: string; entries: string[] } {
  const path = `${name}/index.html`;
  // Problems are shown beside the frame.
  const quiet = { ...parts, everyPageScript: "document.documentElement.classList.add('framed')" };
  const whole = wholePage(files[path], quiet, { gallery: '', source: '' });
  const page = new DOMParser().parseFromString(whole, 'text/html');
  const make = (tag: string, values: object): Element => Object.assign(page.createElement(tag), values);
  const named = (element: Element, attribute: string): string =>
    resolvePath(element.getAttribute(attribute) ?? '', path);

  for (const link of page.querySelectorAll('link[rel=stylesheet]'))
    link.replaceWith(make('style', { textContent: styleOf(named(link, 'href'), files, path) }));
  const scripts = [...page.querySelectorAll('script[type=module][src]')];
  for (const script of scripts) script.remove();
  page.head.prepend(
    make('meta', { httpEquiv: 'Content-Security-Policy', content: POLICY }),
    make('base', { href: new URL(`${name}/`, examples).href }),
    make('script', { textContent: START }),
  );
  const entries = [
    `library/${libraryFile('storage')}`,
    ...scripts.map((script) => `examples/${named(script, 'src')}`),
  ];
  return { html: `<!doctype html>${page.documentElement.outerHTML}`, entries };
}

/** Answers the frame's request for a file. It gets those of the examples, and no others. */
async function fileAt(
  address: unknown,
  files: Files,
  examples: URL,
): Promise<ResponseInit & { body?: BodyInit }> {
  const url = URL.canParse(String(address)) ? new URL(String(address)) : undefined;
  if (!url?.href.startsWith(examples.href) || /%2f|%5c/i.test(url.pathname)) return { status: 403 };
  try {
    const path = decodeURIComponent(url.pathname.slice(examples.pathname.length));
    if (Object.hasOwn(files, path))
      return {
        body: files[path],
        headers: { 'Content-Type': TYPES[path.split('.').pop() ?? ''] ?? 'text/plain' },
      };
    const response = await fetch(url, { redirect: 'error' });
    return { status: response.status, body: await response.blob() };
  } catch {
    return { status: 502 };
  }
}

/** Makes a frame that runs a project once it is in the page. Throws a `BuildError` if the project cannot start. */
export async function sandboxFor(
  project: Project,
  root: URL,
  onProblem: (problem: Problem) => void,
): Promise<HTMLIFrameElement> {
  const examples = new URL('examples/', root);
  const { html, entries } = pageOf(project, examples);
  const modules = await collectModules(entries, project.files, root);
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', PERMISSIONS);
  frame.srcdoc = html;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = async ({ data, ports: [reply] }) => {
    if (reply) reply.postMessage(await fileAt(data?.url, project.files, examples));
    else if (data?.problem && frame.isConnected) {
      const { message, file, line } = data.problem;
      onProblem({
        message: String(message).slice(0, 2000),
        file: file && String(file),
        line: Number(line) || undefined,
      });
    }
  };
  frame.addEventListener('load', () => frame.contentWindow?.postMessage({ modules, entries }, '*', [port2]), {
    once: true,
  });
  return frame;
}
