// Runs 1,000 games of one body on Planck in one process, and prints the memory that each reserves.
import { createRuntime, type Runtime } from 'bolide';
import { Body, Circle, Position } from 'bolide/components';
import { physics } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';

const GAMES = 1000;
const MEBIBYTE = 2 ** 20;
const TARGET = 32 * MEBIBYTE;

/** Typed arrays count at their full length, whether or not their pages have been touched. */
function bytesReserved(): number {
  const { heapTotal, arrayBuffers } = process.memoryUsage();
  return heapTotal + arrayBuffers;
}

async function fallingBall(): Promise<Runtime> {
  const game = await createRuntime({ plugins: [physics({ engine: planck(), gravity: { x: 0, y: 500 } })] });
  game.world.spawn(Position(), Circle(), Body());
  game.ticker.add({ name: 'view', frame() {} });
  return game;
}

const before = bytesReserved();
const games: Runtime[] = [];
while (games.length < GAMES) games.push(await fallingBall());
for (let frame = 0; frame <= 60; frame++) for (const game of games) game.frame((frame * 1000) / 60);
const each = (bytesReserved() - before) / GAMES;

const fallen = games.filter(({ world }) => [...world.select({ at: Position })][0].at.y > 200).length;
console.log(
  `${fallen} of ${GAMES} games ran for a second. Each reserves ${(each / MEBIBYTE).toFixed(2)} MiB.`,
);
if (fallen < GAMES || each > TARGET)
  throw new Error(`All should run, in under ${TARGET / MEBIBYTE} MiB each.`);
