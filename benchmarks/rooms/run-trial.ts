import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Pilot } from '../../examples/asteroids/sim/index.ts';
import { Crowd } from './crowd.ts';
import type { Reading } from './meter.ts';
import type { Trial } from './options.ts';

/** The server's reading, and what its clients saw in the same seconds. */
export interface Outcome extends Reading {
  readonly trial: Trial;
  /** Resident before the first room. */
  readonly idleBytes: number;
  /** For each client that counts them. */
  readonly snapshots: readonly number[];
  /** In the world of the one client that keeps a world. */
  readonly pilotsSeen: number;
  readonly clientCpuSeconds: number;
}

/** What starting the server and seating the players may take. */
const SPARE_SECONDS = 60;

/** Runs the built server in a process of its own, plays on it, and ends it. */
export async function runTrial(serverFile: string, trial: Trial): Promise<Outcome> {
  const timeout = (trial.warmUp + trial.seconds + SPARE_SECONDS) * 1000;
  const server = fork(serverFile, [JSON.stringify(trial)], { execArgv: [], timeout, killSignal: 'SIGKILL' });
  const exit = once(server, 'exit');
  const tellOfExit = (code: number | null, signal: string | null): void =>
    console.error(`The server ended early, with ${signal ?? `exit code ${code}`}.`);
  server.once('exit', tellOfExit);
  async function answer<Answer>(): Promise<Answer> {
    const [message] = await Promise.race([once(server, 'message'), exit]);
    if (server.connected) return message;
    throw new Error('The server gave no answer; try fewer rooms.');
  }

  let crowd: Crowd | undefined;
  try {
    crowd = await Crowd.gather(await answer<string>(), trial.rooms);
    // If the server has gone, `answer` says so.
    server.send('play', () => {});
    await sleep(trial.warmUp * 1000);
    const [heardBefore, cpuBefore] = [crowd.messages, process.cpuUsage()];
    server.send('measure', () => {});
    const reading = await answer<Reading & { idleBytes: number }>();
    const { user, system } = process.cpuUsage(cpuBefore);
    return {
      ...reading,
      trial,
      errors: [...new Set([...reading.errors, ...crowd.errors])],
      snapshots: crowd.messages.map((count, index) => count - heardBefore[index]),
      pilotsSeen: crowd.witness.world.query(Pilot).size,
      clientCpuSeconds: (user + system) / 1e6,
    };
  } finally {
    await crowd?.leave();
    server.off('exit', tellOfExit).kill('SIGKILL');
    await exit;
  }
}
