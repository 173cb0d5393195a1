import { polar, type System, TAU, type World } from 'bolide';
import { findClearing } from './clearing.ts';
import { WaveBegan, WaveCleared } from './events.ts';
import { spawnRock } from './rocks.ts';
import { spawnSaucer } from './saucers.ts';
import { addPoints } from './score.ts';
import { FIELD, Match, Pilot, Rock, Saucer } from './state.ts';

const BREATHER_SECONDS = 2.5;
const BONUS_PER_WAVE = 250;

/** How hard a wave is. The rocks grow in number until the eighth, and in speed until the twentieth. */
const difficultyOf = (wave: number) => ({
  rocks: Math.min(3 + wave, 11),
  /** Pixels a second. */
  speed: Math.min(38 + wave * 7, 180),
  mostSides: Math.min(5 + wave, 8),
  secondsToSaucer: Math.max(17 - wave * 1.2, 4),
  smallSaucerChance: (wave - 2) * 0.15,
});

function beginWave(world: World, match: Match): void {
  const { random } = world;
  const { rocks, speed, mostSides, secondsToSaucer } = difficultyOf(match.wave);
  const anywhere = () => ({
    x: random.between(0.06, 0.94) * FIELD.width,
    y: random.between(0.09, 0.91) * FIELD.height,
  });
  const forCompany = Math.min(Math.max(world.query(Pilot).size - 1, 0), 3);
  for (let index = 0; index < rocks + forCompany; index++) {
    spawnRock(
      world,
      index % 2 === 0 ? { kind: 'jagged', size: 3 } : { kind: 'regular', size: random.integer(5, mostSides) },
      findClearing(world, anywhere),
      polar(random.between(0, TAU), speed * random.between(0.7, 1.3)),
    );
  }
  match.phase = 'playing';
  match.countdown = secondsToSaucer;
  world.emit(WaveBegan, { wave: match.wave });
}

function endWave(world: World, match: Match): void {
  const bonus = match.wave * BONUS_PER_WAVE;
  addPoints(world, bonus);
  world.emit(WaveCleared, { wave: match.wave, bonus });
  match.wave++;
  match.phase = 'breather';
  match.countdown = BREATHER_SECONDS;
}

function sendSaucer(world: World, match: Match): void {
  const { secondsToSaucer, smallSaucerChance } = difficultyOf(match.wave);
  spawnSaucer(world, world.random.chance(smallSaucerChance) ? 'small' : 'large');
  match.countdown = secondsToSaucer;
}

/** A breather, then rocks and one saucer at a time until the field is clear, then a breather again. */
export const runWaves: System = {
  name: 'run waves',
  step({ world, dt }) {
    const match = world.resource(Match);
    // While a saucer is about, the wave cannot end and the next saucer comes no nearer.
    if (match.phase === 'over' || world.query(Saucer).size > 0) return;
    match.countdown -= dt;
    if (match.phase === 'breather') {
      if (match.countdown <= 0) beginWave(world, match);
    } else if (world.query(Rock).size === 0) endWave(world, match);
    else if (match.countdown <= 0) sendSaucer(world, match);
  },
};
