type Method = (...args: unknown[]) => unknown;

const DRAWS = /^draw(Arrays|Elements|RangeElements)/;
const counted = new WeakSet<object>();
let calls = 0;
let isSwallowing = false;

function countDraws(prototype: Record<string, Method>): void {
  if (counted.has(prototype)) return;
  counted.add(prototype);
  for (const name of Object.keys(prototype)) {
    const original = (DRAWS.test(name) || name === 'getExtension') && prototype[name];
    if (!original) continue;
    if (name === 'getExtension') {
      // WebGL 1 draws instances through an extension, whose class has no global name.
      prototype[name] = function (this: unknown, extensionName) {
        const extension = original.call(this, extensionName);
        if (extension) countDraws(Object.getPrototypeOf(extension));
        return extension;
      };
    } else {
      // Named parameters, because a rest array would count as the subject's allocation.
      prototype[name] = function (this: unknown, a, b, c, d, e, f) {
        calls++;
        if (!isSwallowing) original.call(this, a, b, c, d, e, f);
      };
    }
  }
}

/** Counts the page's WebGL draw calls, and returns a reader of the total. Call it before a context is made. */
export function watchDrawCalls(): () => number {
  for (const Context of [globalThis.WebGLRenderingContext, globalThis.WebGL2RenderingContext]) {
    if (Context) countDraws(Context.prototype as unknown as Record<string, Method>);
  }
  return () => calls;
}

/** Runs `work` with the watched draw calls left undone, so that it costs no pixels. */
export function withoutDrawing(work: () => void): void {
  isSwallowing = true;
  try {
    work();
  } finally {
    isSwallowing = false;
  }
}
