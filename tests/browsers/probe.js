// Runs first in each example's page. It gives every browser the same clock and the same dice, and notes each error.
(() => {
  const errors = [];
  addEventListener('error', (event) => errors.push(event.message ?? 'A file did not load.'), true);
  addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason}`));
  console.error = (...parts) => errors.push(parts.join(' '));

  let time = 1000;
  let seed = 1;
  performance.now = () => time;
  Date.now = () => time;
  Math.random = () => {
    seed = (seed * 16807) % 2147483647;
    return seed / 2147483647;
  };

  window.setInterval = () => 0;
  // Its height goes by the browser's fonts, and would change that of the canvas.
  document.head.appendChild(document.createElement('style')).append('footer { display: none }');

  let requests = 0;
  const waiting = new Map();
  window.requestAnimationFrame = (callback) => waiting.set(++requests, callback) && requests;
  window.cancelAnimationFrame = (request) => waiting.delete(request);

  let loading = 0;
  const watch = (owner, name) => {
    const load = owner[name].bind(owner);
    owner[name] = (...given) => {
      loading++;
      return load(...given).finally(() => loading--);
    };
  };
  for (const name of ['fetch', 'createImageBitmap']) watch(window, name);

  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(
      this,
      kind,
      kind === 'webgl2' ? { ...options, preserveDrawingBuffer: true } : options,
    );
  };

  window.probe = {
    errors,
    isLoading: () => loading > 0,
    frame(milliseconds) {
      time += milliseconds;
      const due = [...waiting.values()];
      waiting.clear();
      for (const callback of due) callback(time);
    },
  };
})();
