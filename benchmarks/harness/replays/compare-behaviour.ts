import { createRandom, type Entity, Local, polar, TAU } from 'bolide';
import { Body, Position } from 'bolide/components';
import type { Benchmark } from '../benchmark.ts';
import { messageOf } from '../format-values.ts';
import { number, record } from '../validators.ts';
import { type Behaviour, type EngineBehaviour, NUDGED_GAMES } from './behaviour.ts';
import { type Evidence, judgeEngine } from './judge-engine.ts';
import { type Match, type MatchGame, openMatch } from './match.ts';
import { PathRecorder } from './path-recorder.ts';
import { PoseReader } from './poses.ts';
import { SeparationTracker } from './separation.ts';

const DEFAULT_DISTANCE = 5;

/** In pixels. It is the least that still changes a position at the edge of the largest world. */
const NUDGE = 0.01;

const MAX_POINTS = 240;

/** An entity that no nudge makes stray is evidence by itself once it is this many times the distance apart. */
const OUTLIER = 4;

/** One of the games that play a match side by side. */
class Player {
  readonly subject: string;
  readonly match: MatchGame;
  readonly reader: PoseReader;
  readonly #nudge: ((entity: Entity) => void) | undefined;

  /** With a seed, each dynamic body is nudged when it first moves. So no sleeping body is woken. */
  constructor(subject: string, match: MatchGame, nudgeSeed?: number) {
    const { world, tick } = match.game;
    this.subject = subject;
    this.match = match;
    this.reader = new PoseReader(world, tick);
    if (nudgeSeed === undefined) return;
    const random = createRandom(nudgeSeed);
    this.#nudge = (entity) => {
      if (!world.has(entity, Body) || world.get(entity, Body).type !== 'dynamic') return;
      const [position, { x, y }] = [world.get(entity, Position), polar(random.between(0, TAU), NUDGE)];
      world.set(entity, Position({ x: position.x + x, y: position.y + y }));
    };
  }

  step(): void {
    const { game, guard } = this.match;
    game.rerun(1);
    guard();
    this.reader.update(game.tick, this.#nudge);
  }
}

/** A game that is set against the first. Only another engine has its paths kept. */
interface Rival {
  readonly player: Player;
  readonly tracker: SeparationTracker;
  readonly paths?: PathRecorder;
}

/**
 * Plays a match on each of these subjects' engines, and on the first again with nudges. The games run side by side, a
 * step at a time, so a long match needs no more memory than a short one. It rejects if the first engine fails.
 */
export async function compareBehaviour(
  benchmark: Benchmark,
  match: Match,
  [firstSubject, ...others]: readonly string[],
  distance: number = benchmark.definition.distance ?? DEFAULT_DISTANCE,
): Promise<Behaviour> {
  const opened: MatchGame[] = [];
  const failures: Behaviour['failures'] = [];
  const open = async (subject: string, nudgeSeed?: number): Promise<Player> => {
    opened.push(await openMatch(benchmark, subject, match));
    return new Player(subject, opened[opened.length - 1], nudgeSeed);
  };
  try {
    const first = await open(firstSubject);
    const { game, replay, end } = first.match;
    const { stepRate } = game.ticker;
    const rival = (player: Player, paths?: PathRecorder): Rival => ({
      player,
      tracker: new SeparationTracker(first.reader, player.reader, distance, stepRate),
      paths,
    });
    const rivals = new Set<Rival>();
    for (const subject of others) {
      try {
        rivals.add(rival(await open(subject), new PathRecorder(stepRate)));
      } catch (error) {
        failures.push({ subject, message: messageOf(error) });
      }
    }
    for (let seed = 1; seed <= NUDGED_GAMES && others.length > 0; seed++) {
      rivals.add(rival(await open(firstSubject, seed)));
    }
    const ticks = await playTogether(first, rivals, failures);

    const ending = ({ subject, match: { game } }: Player): EngineBehaviour => ({
      subject,
      repeatsRecording: end === replay.end ? game.hash() === replay.hash : undefined,
      measures: {
        entities: game.world.query({ none: [Local] }).size,
        ...record(number)(benchmark.definition.measures?.(game) ?? {}, "The benchmark's measures"),
      },
    });
    const twins = [...rivals].filter(({ paths }) => !paths);
    const nudged = twins.map(({ player, tracker }) => ({
      separation: tracker.result(),
      measures: ending(player).measures,
    }));
    const engines = [...rivals].flatMap(({ player, tracker, paths }): EngineBehaviour[] => {
      if (!paths) return [];
      const separation = tracker.result();
      const verdict = judgeEngine({
        subject: player.subject,
        first: firstSubject,
        distance,
        nudge: NUDGE,
        separation,
        nudged: nudged.map((each) => each.separation),
        outlier: outlierOf(first, tracker, twins, distance),
      });
      return [
        {
          ...ending(player),
          ...verdict,
          separation,
          paths: paths.result(tracker.partedEntity, tracker.parting),
        },
      ];
    });
    const heading = { start: replay.start, end, stepRate, distance, nudge: NUDGE };
    return { ...heading, ticks, engines: [ending(first), ...engines], nudged, failures };
  } finally {
    for (const { game } of opened) await game.destroy();
  }
}

/** Steps all the games to the end, and returns the last tick of each point. A rival that throws drops out. */
async function playTogether(
  first: Player,
  rivals: Set<Rival>,
  failures: Behaviour['failures'],
): Promise<number[]> {
  const { replay, end } = first.match;
  const stepsAPoint = Math.ceil((end - replay.start) / MAX_POINTS);
  const ticks: number[] = [];
  for (let step = 0; step < end - replay.start; step++) {
    const point = Math.floor(step / stepsAPoint);
    // What a system has left to a promise or a timer gets its turn, as it would between frames.
    if (point === ticks.length && point % 16 === 0) await new Promise((resume) => setTimeout(resume));
    first.step();
    ticks[point] = first.reader.poses.tick;
    for (const rival of rivals) {
      const { player, tracker, paths } = rival;
      try {
        player.step();
      } catch (error) {
        rivals.delete(rival);
        failures.push({ subject: `${player.subject}${paths ? '' : ', nudged'}`, message: messageOf(error) });
        continue;
      }
      tracker.update(point);
      paths?.update(first.reader.poses, player.reader.poses, tracker.parting !== undefined);
    }
  }
  return ticks;
}

/** A pendulum beside a pile would be lost in the mean, so each entity is also judged alone. */
function outlierOf(
  first: Player,
  { strays }: SeparationTracker,
  twins: Rival[],
  distance: number,
): Evidence['outlier'] {
  const [found] = first.reader.poses.entities
    .filter((entity) => twins.every(({ tracker }) => !tracker.strays.has(entity)))
    .map((entity) => ({ entity, distance: strays.get(entity) ?? 0 }))
    .sort((a, b) => b.distance - a.distance);
  return found?.distance > OUTLIER * distance
    ? { ...found, entity: first.reader.label(found.entity) }
    : undefined;
}
