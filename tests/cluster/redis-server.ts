import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Redis takes port 0 to mean no TCP at all, so it cannot choose for itself. */
async function freePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts a Redis on loopback that keeps nothing on disk. Give the port of one that was stopped to replace it. */
export async function startRedis(wantedPort?: number) {
  const port = wantedPort ?? (await freePort());
  const dir = mkdtempSync(join(tmpdir(), 'bolide-redis-'));
  const settings = { bind: '127.0.0.1', port, dir, save: '', appendonly: 'no' };
  const redis = spawn(
    'redis-server',
    Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]),
  );
  const stop = (): void => {
    redis.kill('SIGKILL');
    rmSync(dir, { recursive: true, force: true });
  };
  process.once('exit', stop);

  await new Promise<void>((resolve, reject) => {
    let log = '';
    for (const stream of [redis.stdout, redis.stderr]) {
      stream.on('data', (text) => {
        log += text;
        if (log.includes('Ready to accept connections')) resolve();
      });
    }
    redis.once('error', ({ message }) => {
      const advice = 'This check needs it on the PATH: apt-get install redis-server, or brew install redis.';
      reject(new Error(`Cannot run redis-server (${message}). ${advice}`));
    });
    redis.once('close', () => reject(new Error(`redis-server ended before it was ready:\n${log}`)));
  });
  return {
    url: `redis://127.0.0.1:${port}`,
    port,
    stop,
    ended: once(redis, 'close'),
    signal: (name: NodeJS.Signals) => redis.kill(name),
    command: (...words: string[]) =>
      execFileSync('redis-cli', ['-p', `${port}`, ...words], { encoding: 'utf8' }),
  };
}
