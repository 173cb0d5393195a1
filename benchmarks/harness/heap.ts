/** A host's view of its JavaScript heap. A page has one only under the flags that the command line sets. */
export interface Heap {
  /** Bytes of objects and of the buffers behind them, garbage included, exact to the byte. */
  used(): number;
  /** Runs a full collection. */
  collect(): void;
}

/** Returns a reader of the bytes that are alive. Call it before the scene is built. */
export function watchMemory(heap: Heap): () => Promise<number> {
  const unseen: (() => number)[] = [];
  watchSharedMemory(unseen);
  if (!countsResizing(heap)) watchResizing(unseen);
  return async () => {
    // Buffers are given back a little after they are collected.
    for (let round = 0; round < 2; round++) {
      await new Promise((resolve) => setTimeout(resolve));
      heap.collect();
    }
    return unseen.reduce((sum, bytes) => sum + bytes(), heap.used());
  };
}

/** V8 charges shared memory, such as that of Box2D's SIMD build, to no heap. */
function watchSharedMemory(unseen: (() => number)[]): void {
  const watched = <Class extends new (...args: never[]) => object>(
    original: Class,
    bytesOf: (instance: InstanceType<Class>) => number,
  ): Class =>
    new Proxy(original, {
      construct(target, args, newTarget) {
        const instance = Reflect.construct(target, args, newTarget);
        const weak = new WeakRef(instance);
        unseen.push(() => (weak.deref() ? bytesOf(weak.deref()) : 0));
        return instance;
      },
    });
  WebAssembly.Memory = watched(WebAssembly.Memory, ({ buffer }) =>
    buffer.constructor === ArrayBuffer ? 0 : buffer.byteLength,
  );
  if (globalThis.SharedArrayBuffer) {
    globalThis.SharedArrayBuffer = watched(SharedArrayBuffer, (buffer) => buffer.byteLength);
  }
}

/** The V8 of Node 20 counts a resizable buffer at its first length for ever. */
function countsResizing(heap: Heap): boolean {
  const bytes = 1 << 20;
  const buffer = new ArrayBuffer(0, { maxByteLength: bytes });
  heap.collect();
  const before = heap.used();
  buffer.resize(bytes);
  return heap.used() - before > buffer.byteLength / 2;
}

function watchResizing(unseen: (() => number)[]): void {
  const { resize } = ArrayBuffer.prototype;
  const known = new WeakSet<ArrayBuffer>();
  ArrayBuffer.prototype.resize = function (length) {
    if (!known.has(this)) {
      known.add(this);
      const weak = new WeakRef(this);
      const first = this.byteLength;
      unseen.push(() => (weak.deref()?.byteLength ?? first) - first);
    }
    resize.call(this, length);
  };
}
