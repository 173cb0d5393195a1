import type { Box2D } from './load.ts';
import type { TaskSystem } from './vendor/box2d.js';

/** Milliseconds that threads get to start. */
const PATIENCE = 20_000;

/** What a worker of Node and a worker of a page have in common. */
interface AnyWorker {
  terminate(): unknown;
}

/** What scripts/engines/package-box2d.ts adds to the SIMD build. */
interface ThreadHooks {
  createWorker(): AnyWorker;
  onThreadStart(): void;
  renewViews(): void;
}

/** Threads that share the steps of one Box2D instance. */
export interface Threads {
  /** The caller's included. */
  readonly count: number;
  readonly tasks: TaskSystem;
  /** The addresses of their stacks and queues, which a rollback must leave alone. */
  readonly start: number;
  readonly end: number;
  afterStep(): void;
  stop(): void;
}

/** As many of the wanted threads as there are cores for; 1 where memory cannot be shared. */
export function usableThreads(wanted: number): number {
  if (wanted === 1 || typeof SharedArrayBuffer !== 'function' || globalThis.crossOriginIsolated === false)
    return 1;
  const cores =
    globalThis.navigator?.hardwareConcurrency ??
    globalThis.process?.getBuiltinModule?.('node:os').availableParallelism();
  return Math.min(wanted, cores ?? 1);
}

function startWorker(source: string, onError: (error: unknown) => void): AnyWorker {
  const node = globalThis.process?.getBuiltinModule?.('node:worker_threads');
  if (node)
    return new node.Worker(source, { eval: true, workerData: 'em-pthread', execArgv: [] }).on(
      'error',
      onError,
    );
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url, { name: 'em-pthread' });
  URL.revokeObjectURL(url);
  worker.addEventListener('error', (event) => onError(event.message ?? 'the worker was refused'));
  return worker;
}

/** Uses up the heap's free blocks, so that all later ones lie above the address returned. */
function fence(b2: Box2D): number {
  while (b2.GetMemoryStats().ordblks > 1) b2._malloc(1);
  return b2._malloc(1);
}

/** Starts the workers of a new instance of the SIMD build. They do not keep Node running. */
export async function startThreads(b2: Box2D, count: number): Promise<Threads> {
  const hooks = b2 as Box2D & ThreadHooks;
  const workers: AnyWorker[] = [];
  const stop = (): void => {
    for (const worker of workers.splice(0)) worker.terminate();
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const { source } = await import('./vendor/thread.js');
    const start = fence(b2);
    const tasks = await new Promise<TaskSystem>((resolve, reject) => {
      let started = 0;
      timer = setTimeout(reject, PATIENCE, `no answer in ${PATIENCE / 1000} s`);
      hooks.createWorker = () => workers[workers.push(startWorker(source, reject)) - 1];
      hooks.onThreadStart = () => {
        if (++started === workers.length) resolve(system);
      };
      const system = new b2.TaskSystem(count);
    });
    const afterStep = (): void => {
      tasks.ClearTasks();
      // A worker may have grown the memory.
      hooks.renewViews();
    };
    return { count: workers.length + 1, tasks, start, end: fence(b2), afterStep, stop };
  } catch (cause) {
    stop();
    throw new Error(
      `Box2D's threads did not start (${cause}). Any Content Security Policy must allow "worker-src blob:"; or leave out the threads option.`,
      { cause },
    );
  } finally {
    clearTimeout(timer);
  }
}
