import type { AnyComponent, Entity, System, World } from 'bolide';
import type { AudioApi, Sound, Voice, VoiceSettings } from 'bolide/audio';
import { objectPerEntity } from 'bolide/plugin-kit';
import {
  Beamed,
  Chipped,
  Cracked,
  Deflected,
  Exploded,
  type Explosion,
  Fired,
  GameOver,
  Launched,
  LifeEarned,
  Match,
  PickedUp,
  Rock,
  Saucer,
  Ship,
  WaveCleared,
} from '../../sim/index.ts';
import { isThrusting } from './ship-gear.ts';
import { DRONES, SOUNDS } from './sounds.ts';

/** By a regular rock's sides, from 3: a pentatonic scale that climbs as the rock is worn down. */
const CHIP_RATES = [2, 1.78, 1.5, 1.33, 1.19];

function boomOf({ kind, radius }: Pick<Explosion, 'kind' | 'radius'>): Sound {
  if (kind === 'ship') return SOUNDS.wreck;
  if (kind === 'saucer' || radius > 40) return SOUNDS.largeBoom;
  return radius > 20 ? SOUNDS.mediumBoom : SOUNDS.smallBoom;
}

/** A slightly different pitch each time, so that a sound heard often does not grate. */
const varied = (): number => 0.94 + Math.random() * 0.12;

/** The events that will never be taken back. Online, the world is partly a guess. */
export type Confirmed = Pick<World, 'events'>;

/** A sound for each of the simulation's events. */
export const eventSounds = (audio: AudioApi, confirmed?: Confirmed): System => ({
  name: 'event sounds',
  frame({ world }) {
    for (const { at, hostile } of world.events(Fired)) {
      audio.play(hostile ? SOUNDS.hostileShot : SOUNDS.shot, { at, rate: varied() });
    }
    for (const { at, sides } of world.events(Chipped))
      audio.play(SOUNDS.chip, { at, rate: CHIP_RATES[sides - 3] });
    for (const blast of world.events(Exploded)) audio.play(boomOf(blast), { at: blast.at, rate: varied() });
    for (const { at, radius } of world.events(Cracked))
      audio.play(boomOf({ kind: 'jagged', radius }), { at, rate: varied() });
    for (const { from } of world.events(Beamed)) audio.play(SOUNDS.beam, { at: from, rate: varied() });
    for (const { at } of world.events(PickedUp)) audio.play(SOUNDS.pickUp, { at });
    for (const { at } of world.events(Deflected)) audio.play(SOUNDS.deflect, { at });
    for (const { at } of world.events(Launched)) audio.play(SOUNDS.launch, { at });
    if (world.events(WaveCleared).length > 0) audio.play(SOUNDS.waveCleared);
    if (world.events(LifeEarned).length > 0) audio.play(SOUNDS.lifeEarned);
    if ((confirmed ?? world).events(GameOver).length > 0) audio.play(SOUNDS.gameOver);
  },
});

/** Keeps a loop going on each entity that has a component. */
function drone(
  world: World,
  audio: AudioApi,
  source: AnyComponent,
  sound: Sound,
  settingsOf: (entity: Entity) => VoiceSettings,
): System {
  const play = (at: Entity): Voice => audio.play(sound, { ...settingsOf(at), loop: true, at });
  const loops = objectPerEntity(world, world.query(source), {
    create: (entity) => ({ voice: play(entity) }),
    update(loop, entity) {
      if (loop.voice.isPlaying) loop.voice.set(settingsOf(entity), 0.06);
      else loop.voice = play(entity);
    },
    destroy: ({ voice }) => voice.stop(),
  });
  return { name: `${source.name.toLowerCase()} drone`, frame: () => loops.sync(true) };
}

/** The roar of thrust, and the warble of saucers. */
export const drones = (world: World, audio: AudioApi): System[] => [
  drone(world, audio, Ship, DRONES.thrust, (ship) => ({ volume: Number(isThrusting(world, ship)) })),
  drone(world, audio, Saucer, DRONES.saucer, (saucer) => ({
    rate: world.get(saucer, Saucer).kind === 'small' ? 1.6 : 1,
  })),
];

/** The seconds between two beats: the less rock there is left, the fewer. */
function beatLength(world: World): number {
  let bulk = 0;
  for (const { rock } of world.select({ rock: Rock })) bulk += rock.radius ** 2;
  return Math.min(1, 0.2 + Math.sqrt(bulk) / 140);
}

/** Two low notes in turn, which quicken towards the end of each wave. */
export function heartbeat(audio: AudioApi): System {
  let sinceBeat = 0;
  let isHigh = false;
  return {
    name: 'heartbeat',
    frame({ world, dt }) {
      sinceBeat += dt;
      if (world.resource(Match).phase !== 'playing' || sinceBeat < beatLength(world)) return;
      sinceBeat = 0;
      isHigh = !isHigh;
      audio.play(isHigh ? SOUNDS.highBeat : SOUNDS.lowBeat, { group: 'music' });
    },
  };
}
