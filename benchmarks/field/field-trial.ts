import type { Drifter } from '../drifting/drifters.ts';
import type { Trial } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { DT, type Field } from './rocks.ts';

/** Steps before the first frame. By then rocks collide at a steady rate. */
const LEAD_IN = 60;

/** A field as one subject has built it. */
export interface Wiring {
  canvas: HTMLCanvasElement;
  /** One step of physics alone. */
  step(): void;
  /** One step of physics, and the drawing of it. */
  frame(): void;
  /** Where the physics has a rock, in pixels of the world. */
  positionOf(index: number): { x: number; y: number };
}

/**
 * Its check counts the rocks that are within a pixel of where free flight would put them, and are drawn there.
 * A subject that does not step or does not draw has too few, and one that does not collide too many.
 */
export function fieldTrial({ rocks, zoom }: Field, { canvas, step, frame, positionOf }: Wiring): Trial {
  for (let done = 0; done < LEAD_IN; done++) step();
  let steps = LEAD_IN;
  const trial = webglTrial(canvas, () => {
    frame();
    steps++;
  });
  const check = () => {
    const isLit = litPixels(canvas);
    const isInPlace = ({ x, y, velocity }: Drifter, index: number): boolean => {
      const now = positionOf(index);
      const drift = Math.hypot(x + velocity.x * steps * DT - now.x, y + velocity.y * steps * DT - now.y);
      return drift < 1 && isLit(canvas.width / 2 + now.x * zoom, canvas.height / 2 + now.y * zoom);
    };
    return { label: 'rocks drawn in place', value: rocks.filter(isInPlace).length };
  };
  return { ...trial, check };
}

function litPixels(canvas: HTMLCanvasElement): (x: number, y: number) => boolean {
  const { width, height } = canvas;
  const copy = new OffscreenCanvas(width, height).getContext('2d');
  if (!copy) throw new Error('The browser gave no 2D context to read the field with.');
  copy.drawImage(canvas, 0, 0);
  const { data } = copy.getImageData(0, 0, width, height);
  return (x, y) => {
    const at = (Math.floor(y) * width + Math.floor(x)) * 4;
    return Math.max(data[at], data[at + 1], data[at + 2]) > 64;
  };
}
