import { definePlugin } from 'bolide';
import type { Playback, Replay } from 'bolide/replay';
import { downloadFile, pickFile } from 'bolide/saves';
import { attempt, element, onPress, show } from './page.ts';

const EXTENSION = '.bolide-replay';
const SPEEDS = [1, 2, 4, 0.5];

/** Watch, download and open replays, with a bar to pause, speed up and seek. */
export const replayControls = definePlugin({
  name: 'replayControls',
  setup({ requirePlugin, addSystem, signal }) {
    const replay = requirePlugin<Replay>('replay');
    onPress('watch', signal, async () => replay.play(await replay.export()));
    onPress('download', signal, async () => downloadFile(`asteroids${EXTENSION}`, await replay.export()));
    onPress('open', signal, async () => {
      const file = await pickFile({ accept: EXTENSION });
      if (file) await replay.play(file.bytes);
    });

    const onPlayerPress = (id: string, action: (playback: Playback) => void): void =>
      onPress(id, signal, () => replay.playback && action(replay.playback));
    onPlayerPress('close', (playback) => playback.close());
    onPlayerPress('pause', (playback) => {
      playback.paused = !playback.paused;
    });
    onPlayerPress('speed', (playback) => {
      playback.speed = SPEEDS[(SPEEDS.indexOf(playback.speed) + 1) % SPEEDS.length];
    });
    const slider = element('seek', HTMLInputElement);
    slider.addEventListener('input', () => attempt(() => replay.playback?.seek(slider.valueAsNumber)), {
      signal,
    });

    addSystem({
      name: 'replay controls',
      frame() {
        const { playback } = replay;
        element('live', HTMLElement).hidden = playback !== undefined;
        element('player', HTMLElement).hidden = playback === undefined;
        if (!playback) return;
        Object.assign(slider, { min: playback.start, max: playback.end });
        if (!playback.isSeeking) slider.valueAsNumber = playback.tick;
        show('pause', playback.paused ? 'Play' : 'Pause');
        show('speed', `${playback.speed}×`);
        if (playback.divergence)
          show('message', `This replay goes its own way from tick ${playback.divergence.tick}.`);
      },
    });
  },
});
