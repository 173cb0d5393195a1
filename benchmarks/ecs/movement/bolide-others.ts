import { type ComponentInit, defineComponent, type System, type World } from 'bolide';

const Health = defineComponent('Health', { points: 'f32', regain: 'f32' }, { regain: 2 });
const Fuel = defineComponent('Fuel', { litres: 'f64' });
const Ammo = defineComponent('Ammo', { rounds: 'u8' });
const Heat = defineComponent('Heat', { degrees: 'f32' });
const Age = defineComponent('Age', { steps: 'u32' });
const Blink = defineComponent('Blink', { isLit: 'bool' });
const Mood = defineComponent('Mood', { mood: ['calm', 'angry'] });
const Spin = defineComponent('Spin', { angle: 'f32', rate: 'f32' }, { rate: 1.5 });
const Wind = defineComponent('Wind', { x: 'f32', y: 'f32' });
const Aim = defineComponent('Aim', { target: 'entity' });
const Rank = defineComponent('Rank', { title: 'string' });
const Debt = defineComponent('Debt', { coins: 'i16' });

/** The other components, by kind. They use every sort of column, as a game's do. */
export const OTHERS: readonly (() => ComponentInit)[] = [
  Health,
  Fuel,
  Ammo,
  Heat,
  Age,
  Blink,
  Mood,
  Spin,
  Wind,
  Aim,
  Rank,
  Debt,
];

/** A system for each of the other components. They share the kernel's code for rows with the system that is timed. */
export function otherSystems(world: World): System[] {
  const healing = world.select({ health: Health });
  const fuelled = world.select({ fuel: Fuel });
  const armed = world.select({ ammo: Ammo });
  const hot = world.select({ heat: Heat });
  const ageing = world.select({ age: Age });
  const blinking = world.select({ blink: Blink });
  const moody = world.select({ mind: Mood });
  const spinning = world.select({ spin: Spin });
  const blown = world.select({ wind: Wind });
  const aiming = world.select({ aim: Aim });
  const ranked = world.select({ rank: Rank });
  const owing = world.select({ debt: Debt });
  const steps: Record<string, System['step']> = {
    heal({ dt }) {
      for (const { health } of healing) health.points += health.regain * dt;
    },
    burn({ dt }) {
      for (const { fuel } of fuelled) fuel.litres -= dt;
    },
    reload() {
      for (const { ammo } of armed) ammo.rounds = (ammo.rounds + 1) % 30;
    },
    warm() {
      for (const { heat } of hot) heat.degrees = heat.degrees * 0.9 + 2;
    },
    age() {
      for (const { age } of ageing) age.steps++;
    },
    blink() {
      for (const { blink } of blinking) blink.isLit = !blink.isLit;
    },
    brood() {
      for (const { mind } of moody) mind.mood = mind.mood === 'calm' ? 'angry' : 'calm';
    },
    spin({ dt }) {
      for (const { spin } of spinning) spin.angle += spin.rate * dt;
    },
    blow({ dt }) {
      for (const { wind } of blown) wind.x += (wind.y + 1) * dt;
    },
    aim() {
      for (const { entity, aim } of aiming) aim.target = entity;
    },
    promote() {
      for (const { rank } of ranked) if (rank.title === '') rank.title = 'cadet';
    },
    borrow() {
      for (const { debt } of owing) debt.coins = (debt.coins - 1) % 1000;
    },
  };
  return Object.entries(steps).map(([name, step]) => ({ name, step }));
}
