import { definePlugin } from 'bolide';
import type { Rewind } from 'bolide/replay';
import type { Saves } from 'bolide/saves';
import { onPress } from './page.ts';

const SAVE_NAME = 'quick save';

/** Save, resume, and hold R to rewind. */
export const timeControls = definePlugin({
  name: 'timeControls',
  setup({ requirePlugin, signal }) {
    const saves = requirePlugin<Saves>('saves');
    const rewind = requirePlugin<Rewind>('rewind');
    onPress('save', signal, () => saves.save(SAVE_NAME).then(() => 'Saved.'));
    onPress('resume', signal, () => saves.load(SAVE_NAME).then(() => 'Resumed.'));

    const follow = ({ code, type }: KeyboardEvent): void => {
      if (code === 'KeyR') rewind.active = type === 'keydown';
    };
    addEventListener('keydown', follow, { signal });
    addEventListener('keyup', follow, { signal });
    addEventListener('blur', () => Object.assign(rewind, { active: false }), { signal });
  },
});
