import type { Ticker } from '../../../src/index.ts';
import { element, setText, type Widget } from '../element.ts';
import { COLORS } from './styles.ts';
import { HISTORY, type Timings } from './timings.ts';

const [BAR, HEIGHT] = [6, 88];

/** A bar for each recent frame: the time in steps, with the time in frame methods on top. */
export function frameGraph(ticker: Ticker, timings: Timings): Widget {
  const { steps, frames } = timings;
  const mean = (values: Float32Array): string =>
    (values.reduce((sum, each) => sum + each) / Math.max(1, timings.count)).toFixed(2);
  const canvas = element('canvas', {
    width: HISTORY * BAR,
    height: HEIGHT,
    role: 'img',
    ariaLabel: 'Frame times',
  });
  const [fps, step, frame, scale] = ['fps', 'step', 'frame', 'scale'].map((className) =>
    element('span', { className }),
  );
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  return {
    root: element('div', { className: 'graph' }, element('div', {}, fps, step, frame), canvas, scale),
    refresh() {
      const longest = Math.max(1, ...steps.map((ms, at) => ms + frames[at]));
      const top = 2 ** Math.ceil(Math.log2(longest));
      setText(fps, `${Math.round(ticker.fps)} fps`);
      setText(step, `step ${mean(steps)} ms`);
      setText(frame, `frame ${mean(frames)} ms`);
      setText(scale, `${top} ms`);
      if (!pen) return;
      pen.clearRect(0, 0, canvas.width, HEIGHT);
      for (let at = 0; at < HISTORY; at++) {
        const [lower, upper] = [(steps[at] / top) * HEIGHT, (frames[at] / top) * HEIGHT];
        pen.fillStyle = COLORS.step;
        pen.fillRect(at * BAR, HEIGHT - lower, BAR - 1, lower);
        pen.fillStyle = COLORS.frame;
        pen.fillRect(at * BAR, HEIGHT - lower - upper, BAR - 1, upper);
      }
    },
  };
}
