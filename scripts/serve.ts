// Serves the examples from source. Takes --port, --host and --open, as in `npm start -- --port 8080`.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createServer } from 'vite';

function readOptions(): { port?: number; host?: string; open: string | false } {
  const { values } = parseArgs({
    options: { port: { type: 'string' }, host: { type: 'string' }, open: { type: 'boolean' } },
  });
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535)) {
    throw new Error(`--port is "${values.port}"; give a whole number from 0 to 65535.`);
  }
  const port = values.port === undefined ? undefined : Number(values.port);
  return { port, host: values.host, open: values.open ? '/asteroids/' : false };
}

try {
  const configFile = join(import.meta.dirname, '../vite.config.ts');
  const server = await createServer({ configFile, clearScreen: false, server: readOptions() });
  await server.listen();
  const { local = [], network = [] } = server.resolvedUrls ?? {};
  for (const url of [...local, ...network]) {
    console.log(`\n  Play Asteroids: ${url}asteroids/\n  All examples:   ${url}`);
  }
  console.log('\n  Ctrl+C stops the server.\n');
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  console.error('Usage: npm start -- [--port NUMBER] [--host ADDRESS] [--open]');
  process.exit(1);
}
