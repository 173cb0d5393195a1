// A game that leans on every kind of state, and random things to do to it.

import fc from 'fast-check';
import {
  createRuntime,
  data,
  defineComponent,
  defineEvent,
  defineResource,
  type Entity,
  Local,
  type Runtime,
  type World,
} from '../../src/index.ts';

const Numbers = defineComponent(
  'Numbers',
  { single: 'f32', double: 'f64', small: 'i8', large: 'u32' },
  { small: 3 },
);
const Words = defineComponent('Words', { label: 'string', mood: ['calm', 'angry'], awake: 'bool' });
const Cargo = defineComponent('Cargo', { load: data<unknown>(null), owner: 'entity' });
const Marked = defineComponent('Marked');
const Tint = defineComponent('Tint', { colour: 'u32' }, {}, { cosmetic: true });
const COMPONENTS = [Numbers, Words, Cargo, Marked, Tint];

const LATE = { all: [Words], none: [Local] };

const Ledger = defineResource('Ledger', { sum: 0, stock: { a: 1, b: 2 } as Record<string, unknown> });
const Rang = defineEvent<{ times: number }>('Rang');

/** Its step folds all that it can see into the ledger, in order, so any difference reaches the hash. */
export async function createBusyGame(seed = 1): Promise<Runtime> {
  const game = await createRuntime({ seed });
  const { world } = game;
  const unmarked = world.query({ any: [Numbers, Words], none: [Marked, Local] });
  const step = (): void => {
    const ledger = world.resource(Ledger);
    const note = (value: unknown): void => {
      ledger.sum = (ledger.sum * 31 + Number(value)) % 1_000_003;
    };
    // This query is first made in mid-game, by a step.
    const late = game.tick > 1 ? [world.query(LATE)] : [];
    for (const { entered, exited } of [unmarked, ...late]) [...entered, 0, ...exited].forEach(note);
    for (const key in ledger.stock) note(key.charCodeAt(0));
    for (const event of world.events(Rang)) note(event.times++);
    for (const entity of unmarked) if (world.random.chance(0.1)) world.despawn(entity);
    note(world.spawn(Words({ label: `born at ${game.tick}` })));
    world.emit(Rang, { times: world.random.integer(0, 9) });
  };
  // Frames ask for it sooner, in the games that draw any.
  game.ticker.add({ name: 'busy', step, frame: () => void world.query(LATE) });
  game.ticker.paused = true;
  return game;
}

const shared = (world: World): Entity[] => [...world.query({ none: [Local] })];

/** The components of each entity, read through the public interface. */
export const describeEntities = (world: World, entities: Iterable<Entity>): unknown[] =>
  Array.from(entities, (entity) => [
    entity,
    COMPONENTS.map((each) => world.has(entity, each) && world.get(entity, each as typeof Marked)),
  ]);

/** All that a load or rollback must bring back. The ledger is text too, since the order of its keys counts. */
export function describeGame(game: Runtime): unknown {
  const { world } = game;
  const ledger = world.resource(Ledger);
  return structuredClone({
    tick: game.tick,
    hash: game.hash(),
    entities: describeEntities(world, shared(world)),
    queries: COMPONENTS.map((each) => [...world.query({ any: [each], none: [Local] })]),
    ledger: [ledger, JSON.stringify(ledger)],
    events: world.events(Rang),
  });
}

const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 4 }), fc.constantFrom('$NaN', '$$', '\ud800'));
const plain = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(fc.constantFrom(null, true, 0, -0), fc.double(), text),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('x', '$y', 'constructor', '1'), tie('value'), { noNullPrototype: true }),
  ),
})).value;

const init = fc.oneof(
  fc
    .record({
      single: fc.float({ noNaN: true }),
      double: fc.double({ noNaN: true }),
      small: fc.integer({ min: -128, max: 127 }),
      large: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
    })
    .map(Numbers),
  fc.record({ label: text, mood: fc.constantFrom('calm', 'angry'), awake: fc.boolean() }).map(Words),
  plain.map((load) => Cargo({ load })),
  fc.constantFrom(Numbers(), Marked(), Tint({ colour: 7 })),
);

/** Something done to a game. */
export type Move = (game: Runtime) => unknown;

function move<T>(
  name: string,
  input: fc.Arbitrary<T>,
  act: (game: Runtime, input: T, entity: Entity) => unknown,
) {
  return fc.tuple(input, fc.nat()).map(([value, pick]): Move => {
    const run: Move = (game) => {
      const entities = shared(game.world);
      return act(game, value, entities[pick % entities.length] ?? game.world.spawn());
    };
    return Object.assign(run, { [fc.toStringMethod]: () => `${name}(${fc.stringify(value)}, ${pick})` });
  });
}

const key = fc.constantFrom('a', 'b', 'c');
const nothing = fc.constant(0);

/** Random spawns, edits, despawns and steps. */
export const moves: fc.Arbitrary<Move[]> = fc.array(
  fc.oneof(
    move('spawn', fc.array(init, { maxLength: 3 }), ({ world }, inits) => world.spawn(...inits)),
    move('spawn local', init, ({ world }, one) => world.spawn(Local(), one)),
    // Enough to cross a block of Local slots, grow the columns and have the strings swept.
    move('crowd', fc.nat(300), ({ world, tick }, count) => {
      for (let index = 0; index < count; index++) world.spawn(Words({ label: `${tick}/${index}` }));
    }),
    move('clear', nothing, ({ world }) => shared(world).map((entity) => world.despawn(entity))),
    move('add', init, ({ world }, one, entity) => world.add(entity, one)),
    move('point', nothing, ({ world }, _, owner) => world.spawn(Cargo({ owner }))),
    move('remove', fc.constantFrom(...COMPONENTS), ({ world }, each, entity) => world.remove(entity, each)),
    move('despawn', nothing, ({ world }, _, entity) => world.despawn(entity)),
    move('write', fc.double(), ({ world }, value) => world.columns(Numbers).double.fill(value, 0, 200)),
    move('stock', fc.tuple(key, plain), ({ world }, [name, value]) =>
      Reflect.set(world.resource(Ledger).stock, name, structuredClone(value)),
    ),
    move('unstock', key, ({ world }, name) => Reflect.deleteProperty(world.resource(Ledger).stock, name)),
    move('frame', nothing, (game) => game.frame(0)),
    move('emit', fc.nat(9), ({ world }, times) => world.emit(Rang, { times })),
    { weight: 4, arbitrary: move('step', fc.nat(3), (game, count) => game.step(count)) },
  ),
  { maxLength: 16, size: 'max' },
);

export function play(game: Runtime, list: readonly Move[]): void {
  for (const each of list) each(game);
}
