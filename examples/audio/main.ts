// A sound can be a description, so a game needs no files. The first click unlocks it, and the music then starts.

import { createRuntime, type Entity } from 'bolide';
import { audio, type Sound } from 'bolide/audio';
import {
  Pickable,
  PointerCommand,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Text,
  Velocity,
} from 'bolide/components';
import { display } from 'bolide/display';
import { motion } from 'bolide/motion';
import { pointer } from 'bolide/pointer';
import { render } from 'bolide/render';

const PADS: [name: string, fill: number, sound: Sound][] = [
  ['laser', 0xff6b81, { wave: 'square', pitch: 1200, slideTo: 200, volume: 0.2 }],
  ['coin', 0xffd45c, { wave: 'triangle', notes: 'B5 E6', duration: 0.1 }],
  ['blast', 0x5cd6ff, { wave: 'noise', duration: 0.9, volume: 1, filter: { frequency: 2000, slideTo: 60 } }],
  [
    'drum',
    0x7be0a0,
    [
      { pitch: 160, slideTo: 40 },
      { wave: 'noise', duration: 0.04, volume: 0.2 },
    ],
  ],
  ['saucer', 0xc9a7ff, { pitch: 700, duration: 1, attack: 0.2, vibrato: { rate: 8, depth: 0.15 } }],
];

const parent = document.querySelector('main') ?? undefined;
const game = await createRuntime({
  plugins: [
    motion(),
    render({ parent, width: 800, height: 500, background: 0x0b1020 }),
    display(),
    pointer(),
    audio({ groups: { music: 0.4 } }),
  ],
});
const { world, ticker } = game;

const sounds = new Map<Entity, Sound>();
for (const [index, [text, fill, sound]] of PADS.entries()) {
  const x = 100 + index * 150;
  const look = [
    Polygon({ sides: index + 3, radius: 60 }),
    Renderable({ fill }),
    Pickable({ cursor: 'pointer' }),
  ];
  sounds.set(world.spawn(Position({ x, y: 230 }), Rotation(), Velocity({ angular: 0.5 }), ...look), sound);
  world.spawn(Position({ x, y: 330 }), Text({ text }));
}

ticker.add({
  name: 'pads',
  step() {
    for (const { type, entity } of world.commands(PointerCommand)) {
      const sound = sounds.get(entity);
      if (sound && type === 'up') game.audio.play(sound, { at: entity });
    }
  },
});

game.audio.music([
  { wave: 'triangle', notes: 'A2 F2 C3 G2', duration: 1 },
  { notes: 'A4 C5 E5 C5 F4 A4 C5 A4 G4 C5 E5 C5 G4 B4 D5 -', duration: 0.25, volume: 0.25 },
]);
const music = game.audio.group('music');
addEventListener('keydown', ({ code }) => {
  if (code === 'KeyM') music.muted = !music.muted;
  if (code === 'KeyP') ticker.paused = !ticker.paused;
});
game.start();
