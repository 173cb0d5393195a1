import type { Ticker } from '../../../src/index.ts';
import { element, setText, type Widget } from '../element.ts';
import type { PanelContext } from './panel-context.ts';

/** Says what an edit will do to a recording, or has done to one. */
export function recordingNotice(ticker: Ticker, { guard, overrides, attempt }: PanelContext): Widget {
  const text = element('span');
  const again = element('button', { title: 'Replaces the recording that was kept' }, 'Record anew');
  again.onclick = () => attempt(() => guard.replay?.record());
  const root = element('div', { className: 'notice', role: 'status' }, text, again);

  const describe = (): [message: string, isWarning: boolean] => {
    const { replay, stoppedAt } = guard;
    const isAltered = ticker.systems.some((status) => status.system.step && overrides.has(status));
    if (isAltered && (replay?.isRecording || replay?.playback))
      return ['A system has been switched, so the replay will not match.', true];
    if (replay?.playback) return ['A replay is playing: what affects play is locked.', false];
    if (replay?.isRecording) return ['Recording. An edit that affects play will stop it.', false];
    if (stoppedAt === undefined) return ['', false];
    return [`Recording stopped at tick ${stoppedAt}, before your edit. It is kept for export.`, true];
  };

  return {
    root,
    refresh() {
      const [message, isWarning] = describe();
      setText(text, message);
      root.hidden = message === '';
      root.classList.toggle('warning', isWarning);
      again.hidden = guard.stoppedAt === undefined || guard.replay?.playback !== undefined;
    },
  };
}
