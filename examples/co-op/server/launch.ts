import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type ServeOptions, serve } from 'bolide/net/server';
import { createServer } from 'vite';

/** Starts an example's server and serves its page. Takes --port, --host and --open, as in `npm run co-op -- --open`. */
export async function launch(example: string, options: ServeOptions): Promise<void> {
  try {
    const { values } = parseArgs({
      options: {
        port: { type: 'string', default: '5173' },
        host: { type: 'string', default: '127.0.0.1' },
        open: { type: 'boolean' },
      },
    });
    if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
      throw new Error(`--port is "${values.port}"; give a whole number from 0 to 65535.`);
    }
    const server = await serve({ ...options, hostname: values.host, port: 0 });
    // Vite hands this to the page.
    process.env[`VITE_${example.toUpperCase().replace('-', '_')}_PORT`] = `${server.port}`;
    const site = await createServer({
      configFile: join(import.meta.dirname, '../../../vite.config.ts'),
      clearScreen: false,
      server: { host: values.host, port: Number(values.port), open: values.open && `/${example}/` },
    });
    await site.listen();
    // The server closes first, so that the pages hear why.
    process.once('SIGINT', () => server.close().finally(() => process.exit()));

    const { local = [], network = [] } = site.resolvedUrls ?? {};
    for (const url of [...local, ...network]) console.log(`\n  Play it here:      ${url}${example}/`);
    console.log(`  The game's server: ${server.url}\n\n  Ctrl+C stops both.\n`);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    console.error(`Usage: npm run ${example} -- [--port NUMBER] [--host ADDRESS] [--open]`);
    process.exit(1);
  }
}
