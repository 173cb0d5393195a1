// Teaches: tweens with easing, a repeating timer, lifetimes and a template.

import { createRuntime, defineTemplate } from 'bolide';
import { Circle, type Ease, Lifetime, Polygon, Position, Renderable, Text } from 'bolide/components';
import { display } from 'bolide/display';
import { render } from 'bolide/render';
import { every, fired, timers } from 'bolide/timers';
import { tween, tweens } from 'bolide/tweens';

const parent = document.querySelector('main') ?? undefined;
const game = await createRuntime({
  plugins: [timers(), tweens(), render({ parent, width: 800, height: 500, background: 0x0b1020 }), display()],
});
const { world } = game;

const EASES: Ease[] = ['linear', 'sineInOut', 'cubicIn', 'circOut', 'backInOut', 'bounceOut'];
const Mark = defineTemplate(Circle({ radius: 4 }), Lifetime({ seconds: 1 }));

for (const [row, ease] of EASES.entries()) {
  const y = 75 + row * 70;
  world.spawn(Position({ x: 40, y }), Text({ text: ease, size: 18, anchorX: 0, fill: 0x9fb0d8 }));
  const runner = world.spawn(
    Position({ x: 230, y }),
    Polygon({ sides: 6, radius: 18 }),
    Renderable({ fill: 0x5cd6ff }),
  );
  const timing = { seconds: 2, yoyo: true, repeat: Infinity };
  tween(world, runner, Position, { x: 720 }, { ...timing, ease });
  tween(world, runner, Renderable, { fill: 0xc98aff }, { ...timing, color: true });
}
const runners = world.select({ position: Position, paint: Renderable }, { all: [Polygon] });

every(world, 0.1, 'mark');
game.ticker.add({
  name: 'trail',
  step() {
    if (!fired(world, 'mark')) return;
    for (const { position, paint } of runners) {
      const mark = Mark.spawn(world, Position(position), Renderable(paint));
      tween(world, mark, Renderable, { alpha: 0 }, { seconds: 1 });
    }
  },
});
game.start();
