import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRuntime } from 'bolide';
import { remote } from 'bolide/net';
import { webSocket } from 'bolide/net/websocket';
import { expect, onTestFinished, test } from 'vitest';
import { protocol as coOp } from '../../examples/co-op/protocol.ts';
import { protocol as duel } from '../../examples/duel/sim/index.ts';
import { repository } from '../support/scratch-folder.ts';

test.each([
  ['co-op', coOp],
  ['duel', duel],
])(
  'one command serves the page and the game of %s on loopback, and tells players when it stops',
  async (example, protocol) => {
    const child = spawn(
      process.execPath,
      ['--import', 'tsx', `examples/${example}/server/start.ts`, '--port', '0'],
      {
        cwd: repository,
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    );
    onTestFinished(() => void child.kill());
    let output = '';
    child.stdout.on('data', (text) => {
      output += text;
    });
    await expect.poll(() => output, { timeout: 60_000 }).toMatch('Ctrl+C');
    const [page] = output.match(/http:\/\/127\.0\.0\.1:\d+\/[\w-]+\//);
    const [server, port] = output.match(/ws:\/\/127\.0\.0\.1:(\d+)/);
    expect(await (await fetch(`${page}main.ts`)).text()).toContain(`"${port}"`);

    const game = await createRuntime({ plugins: [remote({ protocol, transport: webSocket(server) })] });
    onTestFinished(() => game.destroy());
    expect(await game.controller.joined).toBe(0);
    const told = new Promise((resolve) => game.controller.on('error', resolve));
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(await told).toMatchObject({ code: 'ended' });
  },
);
