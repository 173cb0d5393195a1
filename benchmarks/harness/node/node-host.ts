import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { PageReply } from '../../page/handle-request.ts';
import { ENTRY } from './bundle.ts';
import type { Host } from './host.ts';

/** Runs the bundle in `root` headless, in a fresh process for each request. */
export function nodeHost(root: string): Host {
  return {
    environment: { host: `Node ${process.versions.node}`, software: false },
    ask: (folder, request, signal, takeTurn) =>
      new Promise((resolve, reject) => {
        // What a scene prints goes to standard error, clear of the tables.
        const child = fork(join(root, folder, ENTRY), {
          execArgv: ['--expose-gc'],
          stdio: ['ignore', 2, 2, 'ipc'],
        });
        const kill = (): void => void child.kill('SIGKILL');
        let reply: PageReply | undefined;
        process.once('exit', kill);
        signal.addEventListener('abort', kill);
        child.once('error', reject);
        child.on('message', (message: PageReply | 'turn') => {
          // If the child has died meanwhile, `close` reports that.
          if (message === 'turn') takeTurn?.().then(() => child.send('go', () => {}));
          else {
            reply = message;
            kill();
          }
        });
        child.once('close', (code, cause) => {
          process.off('exit', kill);
          if (reply) resolve(reply);
          else reject(new Error(`Its process ended early, with ${cause ?? `code ${code}`}.`));
        });
        child.send(request);
      }),
    async close() {},
  };
}
