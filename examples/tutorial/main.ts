// 1. A world
import { createRuntime, defineComponent, defineResource, defineTemplate, polar, TAU } from 'bolide';
import { particles } from 'bolide/particles';
import { ContactBegun, ProjectileHit, physics } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { render } from 'bolide/render';
import { timers } from 'bolide/timers';
import { wrap } from 'bolide/wrap';

const FIELD = { width: 800, height: 500 };
const parent = document.querySelector('main') ?? document.body;
const view = [render({ ...FIELD, parent, resize: 'fit', background: 0x0b0e22 }), particles()];
const game = await createRuntime({
  plugins: [physics({ engine: planck() }), wrap(FIELD), timers(), ...view],
});
const { world, ticker } = game;
game.start();

// 2. Rocks
import type { Entity, StepContext, Vector } from 'bolide';
import { Body, Glow, Polygon, Position, Renderable, Velocity } from 'bolide/components';

const Rock = defineComponent('Rock');
const rocks = world.query(Rock);
const neon = (stroke: number) => [Renderable({ fill: 0x151a38, stroke }), Glow()];

function spawnRock(at: Vector, radius: number): void {
  const { random } = world;
  const drift = Velocity({ ...polar(random.between(0, TAU), 2000 / radius), angular: random.between(-1, 1) });
  const shape = Polygon({ sides: random.integer(5, 8), radius });
  world.spawn(Rock(), Position(at), drift, shape, Body({ restitution: 1, friction: 0 }), ...neon(0xb48cff));
}

function sendWave(): void {
  if (rocks.size === 0) for (let x = 0; x < FIELD.width; x += 160) spawnRock({ x, y: 0 }, 48);
}
ticker.add({ name: 'waves', step: sendWave });

// 3. A ship
import { Emitter, Outline, Rotation } from 'bolide/components';

const Ship = defineComponent('Ship');
const hull = Outline({ points: [polar(0, 18), polar(2.4, 17), polar(TAU / 2, 6), polar(-2.4, 17)] });
const jet = Emitter({ rate: 0, offsetX: -10, direction: TAU / 2, spread: 0.5, life: 0.3, color: 0xff9640 });

function spawnShip(): void {
  const pose = [Position({ x: FIELD.width / 2, y: FIELD.height / 2 }), Rotation(), Velocity()];
  world.spawn(Ship(), ...pose, hull, jet, Body({ linearDamping: 0.8 }), ...neon(0x5ef2ff));
}
spawnShip();

// 4. Controls
import { defineActions, input } from 'bolide/input';

const Controls = defineActions('Controls', { turn: 'axis', thrust: 'button', fire: 'button' });
await game.addPlugin(
  input(Controls, {
    turn: { negative: ['ArrowLeft'], positive: ['ArrowRight'] },
    thrust: ['ArrowUp'],
    fire: ['Space'],
  }),
);

const parts = { position: Position, rotation: Rotation, velocity: Velocity, flame: Emitter };
const ships = world.select(parts, { all: [Ship] });

function fly({ dt }: StepContext): void {
  const { turn, thrust } = Controls.read(world);
  for (const { rotation, velocity, flame } of ships) {
    const push = polar(rotation.angle, thrust.held ? 400 * dt : 0);
    velocity.x += push.x;
    velocity.y += push.y;
    velocity.angular = turn * 4;
    flame.rate = thrust.held ? 120 : 0;
  }
}
ticker.add({ name: 'fly', step: fly });

// 5. Shots
import { burst, Circle, Lifetime, Projectile } from 'bolide/components';

const Shot = defineTemplate(Circle({ radius: 3 }), Renderable(), Lifetime({ seconds: 0.8 }));

function shoot(): void {
  if (!Controls.read(world).fire.pressed) return;
  for (const { entity, position, rotation } of ships) {
    const aim = Velocity(polar(rotation.angle, 600));
    Shot.spawn(world, Position(position), aim, Projectile({ radius: 3, ignore: entity }));
  }
}
ticker.add({ name: 'shoot', step: shoot });

// 6. Hits
const Score = defineResource('Score', { points: 0 });

function explode(entity: Entity): void {
  burst(world, world.get(entity, Position), { color: world.get(entity, Renderable).stroke, speed: 160 });
  world.despawn(entity);
}

function splitRocks(): void {
  for (const { projectile, target } of world.events(ProjectileHit)) {
    world.despawn(projectile);
    if (!world.has(target, Rock)) continue;
    const { x, y } = world.get(target, Position);
    const half = world.get(target, Polygon).radius / 2;
    if (half >= 12) for (const side of [-half, half]) spawnRock({ x: x + side, y }, half);
    world.resource(Score).points += 10;
    explode(target);
  }
}
ticker.add({ name: 'split', step: splitRocks });

// 7. Game over
function crashAndRestart(): void {
  const touched = world.events(ContactBegun).flatMap(({ a, b }) => [a, b]);
  if (ships.size === 0 && Controls.read(world).thrust.pressed) {
    for (const rock of rocks) world.despawn(rock);
    world.resource(Score).points = 0;
    spawnShip();
  }
  for (const { entity } of ships) if (touched.includes(entity)) explode(entity);
}

function showScore(): void {
  const text = `Score ${world.resource(Score).points}${ships.size > 0 ? '' : '. Game over: ↑ plays again'}`;
  const output = document.querySelector('output');
  if (output && output.value !== text) output.value = text;
}
ticker.add({ name: 'match', step: crashAndRestart, frame: showScore });
