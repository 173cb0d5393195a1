import type Phaser from 'phaser';
import { SHEET, startPhaser } from '../../drifting/phaser-scene.ts';
import type { Subject } from '../../harness/subject.ts';
import {
  createGun,
  createTargets,
  FRAME,
  LOOK,
  RATE,
  SHOT_COLOR,
  SHOT_RADIUS,
  shootingTrial,
  TARGET_COLOR,
  TARGET_RADIUS,
} from './shooting.ts';

type Shot = Phaser.Types.Physics.Arcade.ImageWithDynamicBody & { lastStep?: number };

/** Two Arcade groups and one `overlap`. Spent shots wait on a stack, since `Group.get` scans for a free one. */
const phaserArcade: Subject = async (setting) => {
  const phaser = await startPhaser(setting, LOOK, { default: 'arcade', arcade: { fixedStep: false } });
  const { physics } = phaser.scene;
  const [targets, shots] = [physics.add.group(), physics.add.group()];
  const addTo = (group: Phaser.Physics.Arcade.Group, radius: number, color: number): Shot => {
    const image = physics.add.image(0, 0, SHEET, FRAME).setTint(color);
    group.add(image);
    return image.setCircle(radius, LOOK.radius - radius, LOOK.radius - radius);
  };
  for (const { x, y, velocity } of createTargets(setting)) {
    addTo(targets, TARGET_RADIUS, TARGET_COLOR).enableBody(true, x, y).setVelocity(velocity.x, velocity.y);
  }

  const all: Shot[] = [];
  const spent: Shot[] = [];
  let step = 0;
  let hits = 0;
  const gun = createGun(setting, (x, y, speedX, speedY) => {
    if (spent.length === 0) {
      spent.push(addTo(shots, SHOT_RADIUS, SHOT_COLOR));
      all.push(spent[0]);
    }
    const shot = spent.pop() as Shot;
    shot.enableBody(true, x, y, true, true).setVelocity(speedX, speedY);
    shot.lastStep = step + RATE;
  });
  const end = (shot: Shot): void => {
    spent.push(shot.disableBody(true, true));
  };
  physics.add.overlap(targets, shots, (_, shot) => {
    hits++;
    end(shot as Shot);
  });

  const frame = (): void => {
    step++;
    for (const shot of all) if (shot.active && shot.lastStep === step) end(shot);
    gun();
    phaser.step();
  };
  return shootingTrial(setting, phaser.canvas, frame, () => hits);
};

export default phaserArcade;
