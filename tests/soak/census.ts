// Counts what a page holds.

import type { Page } from 'playwright';

/** Runs in the page, before its own scripts. It notes what they ask of the browser, and defines two counts of that. */
export function keepCensus() {
  const pending = {
    timers: new Set(),
    frameRequests: new Set(),
    objectUrls: new Set(),
    observers: new Set(),
  };
  const made = { canvases: [], webglContexts: [], audioContexts: [], wasmMemories: [] };
  const living = (kind) => [...new Set(made[kind].map((each) => each.deref()))].filter(Boolean);
  const note = (kind, thing) => thing && made[kind].push(new WeakRef(thing));

  /** Lets `hear` see the result, the receiver and the arguments of each call. */
  const overhear = (owner, name, hear) => {
    const seen = (result, self, values) => {
      hear(result, self, values);
      return result;
    };
    owner[name] = new Proxy(owner[name], {
      apply: (method, self, values) => seen(Reflect.apply(method, self, values), self, values),
      construct: (type, values, heir) => seen(Reflect.construct(type, values, heir)),
    });
  };

  for (const [ids, owner, begin, end] of [
    [pending.timers, globalThis, 'setTimeout', 'clearTimeout'],
    [pending.timers, globalThis, 'setInterval', 'clearInterval'],
    [pending.frameRequests, globalThis, 'requestAnimationFrame', 'cancelAnimationFrame'],
    [pending.objectUrls, URL, 'createObjectURL', 'revokeObjectURL'],
  ]) {
    overhear(owner, begin, (id) => ids.add(id));
    overhear(owner, end, (_, __, [id]) => ids.delete(id));
    if (begin !== 'setTimeout' && begin !== 'requestAnimationFrame') continue;
    const ask = owner[begin];
    owner[begin] = (callback, ...rest) => {
      const id = ask((...values) => ids.delete(id) && callback(...values), ...rest);
      return id;
    };
  }
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    overhear(prototype, 'observe', (_, observer) => pending.observers.add(observer));
    overhear(prototype, 'disconnect', (_, observer) => pending.observers.delete(observer));
  }
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    overhear(prototype, 'getContext', (context, canvas, [type]) => {
      note('canvases', canvas);
      if (type.includes('webgl')) note('webglContexts', context);
    });
  }
  overhear(globalThis, 'AudioContext', (context) => note('audioContexts', context));
  for (const name of ['instantiate', 'instantiateStreaming']) {
    overhear(WebAssembly, name, async (loading) => {
      const loaded = await loading.catch(() => ({ exports: {} }));
      const { exports } = loaded.instance ?? loaded;
      note(
        'wasmMemories',
        Object.values(exports).find((each) => each instanceof WebAssembly.Memory),
      );
    });
  }

  globalThis.countInUse = () => ({
    canvases: document.querySelectorAll('canvas').length,
    elements: document.body.querySelectorAll('*').length,
    webglContexts: living('webglContexts').filter((gl) => !gl.isContextLost()).length,
    audioContexts: living('audioContexts').filter(({ state }) => state !== 'closed').length,
    ...Object.fromEntries(Object.entries(pending).map(([kind, ids]) => [kind, ids.size])),
  });
  // Chromium 143 collects no closed audio context, even on a blank page, so those count only while they are open.
  globalThis.countRetained = () =>
    Object.fromEntries(
      ['canvases', 'webglContexts', 'wasmMemories'].map((kind) => [kind, living(kind).length]),
    );
}

const LASTING_TARGETS = [
  'window',
  'document',
  'document.fonts',
  'document.body',
  'document.querySelector("main")',
];

/** Connects to a page that has run `keepCensus`. */
export async function openCensus(page: Page) {
  const session = await page.context().newCDPSession(page);
  const evaluate = async (expression, returnByValue = false) =>
    (await session.send('Runtime.evaluate', { expression, returnByValue })).result;

  return {
    /** What is in the page or at work. A destroyed game leaves none of it. */
    async inUse() {
      let listeners = 0;
      for (const target of LASTING_TARGETS) {
        const { objectId } = await evaluate(target);
        listeners += (await session.send('DOMDebugger.getEventListeners', { objectId })).listeners.length;
      }
      return { ...(await evaluate('countInUse()', true)).value, listeners };
    },

    /** What cannot be collected. Pixi keeps a few things for the whole page, but their number must not rise. */
    async retained() {
      // The first collection lets finalisers run, and the second takes what they held.
      for (let round = 0; round < 2; round++) await session.send('HeapProfiler.collectGarbage');
      const heap = (await session.send('Runtime.getHeapUsage')).usedSize;
      return { ...(await evaluate('countRetained()', true)).value, heap };
    },
  };
}
