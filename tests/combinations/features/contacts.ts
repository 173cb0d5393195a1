import assert from 'node:assert/strict';
import { defineResource, type World } from 'bolide';
import { ContactBegun, ContactEnded, SensorEntered, SensorLeft } from 'bolide/physics';
import { allWith, type Feature } from '../feature.ts';

/** For each pair, its begins less its ends. It is a resource, so that it is saved and rolled back with the game. */
const Open = defineResource<{ counts: Record<string, number> }>('OpenContacts', { counts: {} });

/** The counts once the waiting events have been added. */
function openPairs(world: World): Record<string, number> {
  const counts = { ...world.resource(Open).counts };
  const count = (pair: string, by: number): void => {
    counts[pair] = (counts[pair] ?? 0) + by;
    if (counts[pair] === 0) delete counts[pair];
  };
  for (const { a, b, sensor } of world.events(ContactBegun)) count(`contact ${a} ${b} ${sensor}`, 1);
  for (const { a, b, sensor } of world.events(ContactEnded)) count(`contact ${a} ${b} ${sensor}`, -1);
  for (const { sensor, visitor } of world.events(SensorEntered)) count(`visit ${sensor} ${visitor}`, 1);
  for (const { sensor, visitor } of world.events(SensorLeft)) count(`visit ${sensor} ${visitor}`, -1);
  for (const [pair, open] of Object.entries(counts)) {
    assert.equal(open, 1, `The ${pair} has ${open > 0 ? 'begun twice' : 'ended without a begin'}.`);
  }
  return counts;
}

/** Each contact, and each visit of a sensor, begins once and ends once. */
export const contacts: Feature = {
  plugins: () => [
    {
      name: 'contact ledger',
      setup({ world, addSystem }) {
        const open = world.resource(Open);
        addSystem({
          name: 'contact ledger',
          step: () => void Object.assign(open, { counts: openPairs(world) }),
        });
      },
    },
  ],
  ask: ({ world, physics }) => allWith(world).map((entity) => physics.touching(entity)),
  check({ world, physics }) {
    const told = Object.keys(openPairs(world)).filter((pair) => pair.startsWith('contact'));
    const listed = physics.contacts().map(({ a, b, sensor }) => `contact ${a} ${b} ${sensor}`);
    assert.deepEqual(listed.sort(), told.sort(), 'The list of contacts disagrees with their events.');
  },
  checkEmpty: ({ world }) => assert.deepEqual(openPairs(world), {}, 'A contact has never ended.'),
};
