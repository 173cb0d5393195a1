import type { Runtime } from '../../../src/index.ts';
import { element, setText, type Widget } from '../element.ts';
import type { PanelContext } from './panel-context.ts';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8];

/** Pause, single step, speed and the tick. While a replay plays, they steer that. */
export function timeControls(game: Runtime, { guard, overrides, attempt }: PanelContext): Widget {
  const clock = (): { paused: boolean; speed: number } => guard.replay?.playback ?? game.ticker;
  const set = <Key extends 'paused' | 'speed'>(key: Key, value: ReturnType<typeof clock>[Key]): void => {
    if (guard.replay?.playback) clock()[key] = value;
    else overrides.assign(clock(), key, value);
  };

  const pause = element('button', { className: 'pause' });
  pause.onclick = () => attempt(() => set('paused', !clock().paused));

  const step = element('button', { title: 'Pause, and run one step' }, 'Step');
  step.onclick = () =>
    attempt(() => {
      set('paused', true);
      const playback = guard.replay?.playback;
      return playback ? playback.seek(playback.tick + 1) : game.step();
    });

  const speed = element('select', { ariaLabel: 'Speed', title: 'Speed' });
  speed.onchange = () => attempt(() => set('speed', Number(speed.value)));
  const tick = element('output');

  return {
    root: element('div', { className: 'time' }, pause, step, speed, tick),
    refresh() {
      const now = clock();
      setText(pause, now.paused ? 'Resume' : 'Pause');
      pause.classList.toggle('on', now.paused);
      setText(tick, `tick ${game.tick.toLocaleString('en')}`);
      if (speed.value === String(now.speed)) return;
      const speeds = [...new Set([...SPEEDS, now.speed])].sort((a, b) => a - b);
      speed.replaceChildren(...speeds.map((each) => new Option(`${+each.toFixed(2)}×`, String(each))));
      speed.value = String(now.speed);
    },
  };
}
