import type { Ease } from '../../components/index.ts';
import { cos, sin, TAU } from '../../src/index.ts';

type Curve = (t: number) => number;

/** Overshoots by a tenth. */
const BACK = 1.70158;

/** Four parabolas, each a quarter as high as the one before. */
function bounceOut(t: number): number {
  const x = t * 2.75;
  const middle = x < 1 ? 0 : x < 2 ? 1.5 : x < 2.5 ? 2.25 : 2.625;
  const halfWidth = x < 1 ? 1 : x < 2 ? 0.5 : x < 2.5 ? 0.25 : 0.125;
  return 1 + (x - middle) * (x - middle) - halfWidth * halfWidth;
}

// No `**`, `Math.pow` or `Math.exp`: their last bits differ between JavaScript engines.
const EASE_IN: Record<string, Curve> = {
  quad: (t) => t * t,
  cubic: (t) => t * t * t,
  quart: (t) => t * t * t * t,
  sine: (t) => 1 - cos((t * TAU) / 4),
  circ: (t) => 1 - Math.sqrt(1 - t * t),
  back: (t) => t * t * ((BACK + 1) * t - BACK),
  elastic: (t) => t * t * t * t * t * t * sin(3.25 * TAU * t),
  bounce: (t) => 1 - bounceOut(1 - t),
};

const CURVES = new Map<string, Curve>([['linear', (t) => t]]);
for (const [name, curve] of Object.entries(EASE_IN)) {
  CURVES.set(`${name}In`, curve);
  CURVES.set(`${name}Out`, (t) => 1 - curve(1 - t));
  CURVES.set(`${name}InOut`, (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2));
}

/** How far along an easing is at `t`, from 0 to 1. It gives the same bits in every JavaScript engine. */
export function ease(name: Ease, t: number): number {
  const curve = CURVES.get(name);
  if (curve) return t <= 0 ? 0 : t >= 1 ? 1 : curve(t);
  const curves = Object.keys(EASE_IN).join(', ');
  throw new RangeError(`There is no ease "${name}"; use linear, or one of ${curves} with In, Out or InOut.`);
}
