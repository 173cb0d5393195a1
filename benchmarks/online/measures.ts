// What a player of the towing game sees and pays, with a round trip of 100 ms and 20 ms of jitter each way.

import { createRandom, createRuntime, distance, type Entity, type Plugin, type Vector } from 'bolide';
import { Position } from 'bolide/components';
import { motion } from 'bolide/motion';
import { remote, rollback, type Transport } from 'bolide/net';
import type { Engine } from 'bolide/physics';
import { median } from '../harness/statistics.ts';
import { type Client, Match } from './match.ts';
import { Enter, Fly, flyTugs, Pellet, protocol, ROPE_LENGTH, simulation, Tug, tugOf } from './towing.ts';

export type Controller = 'rollback' | 'remote';

const LINE = { latency: 6, jitter: 1.2 };
/** Steps for joining, and for the clocks to settle. */
const SETTLING = 60;
/** A move of fewer pixels than this cannot be seen. */
const SEEN = 0.1;

const rules = (engine: Engine, rocks: number): Plugin[] => simulation({ engine }, { rocks, spacing: 100 });

async function start(controller: Controller, engine: Engine, players: number, rocks: number) {
  const plugins = (transport: Transport): Plugin[] => [
    controller === 'rollback'
      ? rollback({ protocol, transport, plugins: rules(engine, rocks) })
      : remote({ protocol, transport, predict: { entity: tugOf, systems: [flyTugs], plugins: [motion()] } }),
  ];
  const match = await Match.start(rules(engine, rocks));
  const clients: Client[] = [];
  for (let player = 0; player < players; player++)
    clients.push(await match.connect({ ...LINE, seed: player + 1 }, plugins));
  await new Promise((resolve) => setTimeout(resolve));
  match.run(SETTLING);
  return { match, clients };
}

/** Where an entity is drawn at the end of the latest step. */
function drawnAt({ game }: Client, entity: Entity): Vector {
  const { x, y } = game.world.get(entity, Position);
  const offset = game.controller.offsetOf(entity);
  return { x: x + offset.x, y: y + offset.y };
}

/** Each player changes course, and perhaps fires, with this chance in each step. */
function players(clients: readonly Client[], chance: number, isAnalog: boolean): () => void {
  const random = createRandom(1);
  // `input` rounds a stick to 64 steps in each direction.
  const steps = isAnalog ? 64 : 1;
  const axis = (): number => (Math.floor(random.next() * (2 * steps + 1)) - steps) / steps;
  return () => {
    for (const { game } of clients) {
      if (random.next() >= chance) continue;
      game.controller.send(Fly({ x: axis(), y: axis(), fire: random.next() < 0.1 }));
    }
  };
}

/** Steps from a key to the first picture in which the ship has moved, its shot is there, and its ore has moved. */
export async function keyToPicture(controller: Controller, engine: Engine) {
  const { match, clients } = await start(controller, engine, 2, 0);
  const [client] = clients;
  const { world, controller: own } = client.game;
  const ship = tugOf(world, 0) as Entity;
  const hasMoved = (entity: Entity): (() => boolean) => {
    const from = drawnAt(client, entity);
    return () => distance(from, drawnAt(client, entity)) > SEEN;
  };
  const signs = [hasMoved(ship), () => world.query(Pellet).size > 0, hasMoved(world.get(ship, Tug).ore)];
  const steps = signs.map(() => Infinity);
  own.send(Fly({ y: 1, fire: true }));
  for (let step = 1; step <= 60; step++) {
    match.run(1);
    for (const [at, isSeen] of signs.entries()) if (isSeen()) steps[at] = Math.min(steps[at], step);
  }
  await match.end();
  return { ship: steps[0], shot: steps[1], ore: steps[2] };
}

/** By how many percent the longest rope that either of two players sees in ten seconds is too long. */
export async function ropeStretch(controller: Controller, engine: Engine): Promise<number> {
  const { match, clients } = await start(controller, engine, 2, 30);
  const play = players(clients, 1 / 20, false);
  let longest = 0;
  match.run(600, () => {
    play();
    for (const client of clients) {
      for (const { entity, tug } of client.game.world.select({ tug: Tug }))
        longest = Math.max(longest, distance(drawnAt(client, entity), drawnAt(client, tug.ore)));
    }
  });
  await match.end();
  return (longest / ROPE_LENGTH - 1) * 100;
}

/** Kilobytes a second for the busiest of four clients. Keys change eight times a second, and both axes of a stick at every step. */
export async function download(controller: Controller, engine: Engine, rocks: number) {
  const { match, clients } = await start(controller, engine, 4, rocks);
  const measure = (play: () => void): number => {
    for (const client of clients) client.bytes = 0;
    match.run(60, play);
    return Math.max(...clients.map(({ bytes }) => bytes)) / 1000;
  };
  const rates = {
    keys: measure(players(clients, 8 / 60, false)),
    sticks: measure(players(clients, 1, true)),
  };
  await match.end();
  return rates;
}

/**
 * A client's frame that rolls back, re-runs 8 steps and runs a new one, in plain steps of the same game. The two take
 * turns, so that a change in the machine's speed reaches both.
 */
export async function rerunCost(engine: Engine, rocks: number, frames: number) {
  const match = await Match.start(rules(engine, rocks), { sendRate: 60 });
  const plain = await createRuntime({ seed: 7, plugins: rules(engine, rocks) });
  const client = await match.connect({ latency: 8, jitter: 0 }, (transport) => [
    rollback({ protocol, transport, plugins: rules(engine, rocks) }),
  ]);
  await new Promise((resolve) => setTimeout(resolve));
  const times = { frame: [] as number[], step: [] as number[] };
  const { controller } = client.game;
  for (let index = 0; index < 2 * frames; index++) {
    const { count } = controller.rollbacks;
    // Another player's stick moves at every step, so that every guess is wrong.
    const command = index === 0 ? Enter() : Fly({ x: (index % 20) / 20 - 0.5 });
    for (const game of [match.host.game, plain]) game.send(command, 3);
    match.run(1);
    const before = performance.now();
    plain.step();
    const stepTime = performance.now() - before;
    if (index < frames || controller.rollbacks.count === count || controller.rollbacks.depth !== 8) continue;
    times.frame.push(client.milliseconds);
    times.step.push(stepTime);
  }
  await match.end();
  await plain.destroy();
  if (times.frame.length < frames / 2)
    throw new Error(
      `Only ${times.frame.length} of ${frames} frames re-ran 8 steps; the last re-ran ${controller.rollbacks.depth}.`,
    );
  return { frame: median(times.frame), step: median(times.step) };
}
