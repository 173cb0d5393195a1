// The first script of a sandboxed frame. It gets the modules and a port from the page round it, and runs them.
// It is plain JavaScript, since it is written into the frame as text.
addEventListener('message', async ({ source, data, ports: [port] }) => {
  if (source !== parent || !port) return;
  const imports = {};
  for (const [id, code] of Object.entries(data.modules))
    imports[id] = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

  const named = (text) =>
    String(text).replace(
      /blob:[^\s:)]+/g,
      (url) => Object.keys(imports).find((id) => imports[id] === url) ?? url,
    );
  const report = (error, place = '') => {
    const stack = named(`${error?.cause?.stack}\n${error?.stack}\n${place}`);
    const [, file, line] = /(?:^|[\s(@])examples\/([^\s:]+):(\d+)/.exec(stack) ?? [];
    port.postMessage({ problem: { message: named(error?.message ?? error), file, line: Number(line) } });
  };
  addEventListener('error', ({ error, message, filename, lineno }) =>
    report(error ?? message, `${filename}:${lineno}`),
  );
  addEventListener('unhandledrejection', ({ reason }) => report(reason));
  // Bolide logs an error in a system, and goes on.
  const log = console.error;
  console.error = (...parts) => {
    log(...parts);
    report(parts.find((part) => part instanceof Error) ?? parts.join(' '));
  };

  // The frame has no address to change.
  history.pushState = history.replaceState = () => {};

  // The frame has no origin, so a plain static host would refuse it the example's own files.
  const ownFetch = fetch;
  globalThis.fetch = (resource, options) => {
    const url = new URL(resource.url ?? resource, document.baseURI);
    if (!url.protocol.startsWith('http')) return ownFetch(resource, options);
    const { port1, port2 } = new MessageChannel();
    port.postMessage({ url: url.href }, [port2]);
    return new Promise((resolve) => {
      port1.onmessage = ({ data: { body, ...init } }) => resolve(new Response(body, init));
    });
  };

  const add = (type, textContent) =>
    document.head.append(Object.assign(document.createElement('script'), { type, textContent }));
  add('importmap', JSON.stringify({ imports }));
  add('module', data.entries.map((id) => `import ${JSON.stringify(id)};`).join(''));
});
