import { Particle, ParticleContainer } from 'pixi.js';
import { paintAtlas } from '../../drifting/atlas.ts';
import { createPixiRenderer } from '../../drifting/pixi-scene.ts';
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

const REACH = TARGET_RADIUS + SHOT_RADIUS;
/** The grid's cells, in pixels. It repeats after `CELLS` of them, so it needs no bounds. */
const CELL = 16;
const CELLS = 128;

class Mover extends Particle {
  moveX = 0;
  moveY = 0;
  stepsLeft = 0;
}

const cellAt = (column: number, row: number): number => (row & (CELLS - 1)) * CELLS + (column & (CELLS - 1));

/** Written by hand: pooled particles, and a uniform grid in which each shot looks at the one cell that it is in. */
const pixiParticles: Subject = async (setting) => {
  const renderer = await createPixiRenderer(setting);
  const texture = paintAtlas(LOOK)[FRAME];
  const container = new ParticleContainer<Mover>({
    dynamicProperties: { position: true, rotation: false, vertex: false, uvs: false, color: false },
  });
  const create = (tint: number): Mover => new Mover({ texture, tint, anchorX: 0.5, anchorY: 0.5 });
  const movers = container.particleChildren;
  const launch = (mover: Mover, x: number, y: number, speedX: number, speedY: number): void => {
    mover.x = x;
    mover.y = y;
    mover.moveX = speedX / RATE;
    mover.moveY = speedY / RATE;
    mover.stepsLeft = RATE;
    movers.push(mover);
  };
  for (const { x, y, velocity } of createTargets(setting))
    launch(create(TARGET_COLOR), x, y, velocity.x, velocity.y);
  const targets = movers.length;
  const spent: Mover[] = [];
  const gun = createGun(setting, (x, y, speedX, speedY) =>
    launch(spent.pop() ?? create(SHOT_COLOR), x, y, speedX, speedY),
  );

  // Each cell starts a linked list of entries, which are counted from 1. A target is in up to four cells.
  const firstEntry = new Uint16Array(CELLS * CELLS);
  const nextEntry = new Uint16Array(4 * targets + 1);
  const targetOf = new Uint16Array(4 * targets + 1);
  const moveTargets = (): void => {
    firstEntry.fill(0);
    for (let index = 0, entry = 1; index < targets; index++) {
      const target = movers[index];
      target.x += target.moveX;
      target.y += target.moveY;
      for (let row = Math.floor((target.y - REACH) / CELL); row * CELL < target.y + REACH; row++) {
        for (let column = Math.floor((target.x - REACH) / CELL); column * CELL < target.x + REACH; column++) {
          nextEntry[entry] = firstEntry[cellAt(column, row)];
          targetOf[entry] = index;
          firstEntry[cellAt(column, row)] = entry++;
        }
      }
    }
  };
  const isHit = ({ x, y }: Mover): boolean => {
    const cell = cellAt(Math.floor(x / CELL), Math.floor(y / CELL));
    for (let entry = firstEntry[cell]; entry > 0; entry = nextEntry[entry]) {
      const target = movers[targetOf[entry]];
      if ((target.x - x) ** 2 + (target.y - y) ** 2 <= REACH * REACH) return true;
    }
    return false;
  };

  let hits = 0;
  let mostDrawn = 0;
  const frame = (): void => {
    gun();
    moveTargets();
    for (let index = movers.length - 1; index >= targets; index--) {
      const shot = movers[index];
      shot.x += shot.moveX;
      shot.y += shot.moveY;
      if (isHit(shot)) hits++;
      else if (--shot.stepsLeft > 0) continue;
      spent.push(shot);
      movers[index] = movers[movers.length - 1];
      movers.pop();
    }
    // Shots differ only in position, so the rest is uploaded only when there are more of them than ever.
    if (movers.length > mostDrawn) container.update();
    mostDrawn = Math.max(mostDrawn, movers.length);
    renderer.render({ container });
  };
  return shootingTrial(setting, renderer.canvas, frame, () => hits);
};

export default pixiParticles;
