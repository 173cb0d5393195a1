import { subscribe } from 'node:diagnostics_channel';
import { mkdir, writeFile } from 'node:fs/promises';
import { Session } from 'node:inspector/promises';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { monitorEventLoopDelay, performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Runtime } from 'bolide';
import { Position } from 'bolide/components';
import { Fired, Scored, Ship, Steer } from '../../examples/asteroids/sim/index.ts';
import type { Trial } from './options.ts';

/** What one room did. `ships` and `entities` are summed over its steps. */
export type Work = Record<'steps' | 'commands' | 'shots' | 'hits' | 'ships' | 'entities', number>;

/** What a server did in the measured seconds. */
export interface Reading {
  readonly seconds: number;
  /** Of all its threads, in the kernel too. */
  readonly cpuSeconds: number;
  /** The share of the time for which its event loop was not waiting. */
  readonly busy: number;
  /** The 99th percentile of the time between turns of its event loop. */
  readonly stallMs: number;
  readonly residentBytes: number;
  /** For each client's socket, with the WebSocket's framing. */
  readonly traffic: readonly { readonly down: number; readonly up: number }[];
  readonly work: readonly Work[];
  readonly errors: readonly string[];
}

const noWork = (): Work => ({ steps: 0, commands: 0, shots: 0, hits: 0, ships: 0, entities: 0 });

/** Starts the profiler, and returns a function that writes what it found. */
async function profileTo(folder: string, name: string): Promise<() => Promise<void>> {
  await mkdir(folder, { recursive: true });
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  return async () => {
    const { profile } = await session.post('Profiler.stop');
    await writeFile(join(folder, `${name}.cpuprofile`), JSON.stringify(profile));
  };
}

/** Counts what the rooms and sockets of this process do. */
export class Meter {
  readonly #sockets: Socket[] = [];
  readonly #work: Work[] = [];
  readonly #errors = new Set<string>();

  constructor() {
    subscribe('net.server.socket', (news) => this.#sockets.push((news as { socket: Socket }).socket));
  }

  readonly fail = (error: unknown): void => void this.#errors.add(String(error));

  watch({ world, ticker }: Runtime): void {
    const work = noWork();
    const [ships, entities] = [world.query(Ship), world.query(Position)];
    this.#work.push(work);
    ticker.add({
      name: 'meter',
      step() {
        work.steps++;
        work.commands += world.commands(Steer).length;
        work.shots += world.events(Fired).length;
        work.hits += world.events(Scored).length;
        work.ships += ships.size;
        work.entities += entities.size;
      },
    });
  }

  async read({ engine, rooms, seconds, profile }: Trial): Promise<Reading> {
    const writeProfile = profile === undefined ? undefined : await profileTo(profile, `${engine}-${rooms}`);
    const open = this.#sockets.filter((socket) => !socket.destroyed);
    const before = open.map(({ bytesWritten, bytesRead }) => ({ bytesWritten, bytesRead }));
    for (const work of this.#work) Object.assign(work, noWork());
    const stalls = monitorEventLoopDelay({ resolution: 4 });
    stalls.enable();
    const loopBefore = performance.eventLoopUtilization();
    const [start, cpuBefore] = [performance.now(), process.cpuUsage()];

    await sleep(seconds * 1000);

    const { user, system } = process.cpuUsage(cpuBefore);
    const reading: Reading = {
      seconds: (performance.now() - start) / 1000,
      cpuSeconds: (user + system) / 1e6,
      busy: performance.eventLoopUtilization(loopBefore).utilization,
      stallMs: stalls.percentile(99) / 1e6,
      residentBytes: process.memoryUsage.rss(),
      traffic: open.map((socket, index) => ({
        down: socket.bytesWritten - before[index].bytesWritten,
        up: socket.bytesRead - before[index].bytesRead,
      })),
      work: structuredClone(this.#work),
      errors: [...this.#errors],
    };
    await writeProfile?.();
    return reading;
  }
}
