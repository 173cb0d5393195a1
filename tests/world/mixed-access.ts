// Reads and writes one world in every way that there is, beside a plain model of it.

import { Not, query } from 'bitecs';
import { type ComponentInit, defineComponent, type Runtime, slotOf } from 'bolide';
import { bitecsOf } from 'bolide/bitecs';
import { Circle, Position, Renderable, Velocity } from 'bolide/components';
import fc from 'fast-check';
import { expect } from 'vitest';

const Marked = defineComponent('Marked');

/** Things keep to lanes of this width, one to a lane, so that none covers another. */
export const LANE = 20;
export const LANES = 10;

/** For each value of the model: its component, its field, and what may be written. */
const FIELDS = {
  x: [Position, 'x', [10, 30, 50, 90, 130, 170, 190]],
  speed: [Velocity, 'x', [0, 0, 60, -120, 180]],
  radius: [Circle, 'radius', [4, 9]],
  fill: [Renderable, 'fill', [0xff0000, 0x00ff00, 0x0000ff, 0xffff00]],
} as const;
const SHAPE = { x: Position, speed: Velocity, radius: Circle, fill: Renderable };
const NAMES = Object.keys(FIELDS);

const pick = fc.nat(99);
const write = fc.record({
  kind: fc.constant('write'),
  name: fc.constantFrom(...NAMES),
  pick,
  value: pick,
  way: pick,
});
const change = fc.oneof(
  { weight: 6, arbitrary: write },
  {
    weight: 7,
    arbitrary: fc.record({
      kind: fc.constantFrom('spawn', 'spawn', 'despawn', 'mark', 'undo', 'undo'),
      pick,
    }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom('grow', 'writeStale'), pick }) },
);
const round = fc.record({
  changes: fc.array(change, { maxLength: 8 }),
  during: fc.constantFrom('nothing', 'step', 'frame'),
  next: fc.constantFrom('nothing', 'nothing', 'checkpoint', 'rollback', 'save', 'load'),
  pick,
});

/** A game's history. Asking for raw columns changes how the kernel finds writes, so some never do, and some late. */
export const histories = fc.record({
  rounds: fc.array(round, { minLength: 6, maxLength: 24, size: 'max' }),
  rawFrom: fc.constantFrom(0, 0, 5, Infinity),
});

export class MixedAccess {
  /** By entity: `{ x, y, speed, radius, fill, isMarked }`. */
  model = new Map();
  readonly #game: Runtime;
  readonly #extras: ComponentInit[];
  readonly #things;
  /** The rows of every entity that there has been, as `[entity, rows]`. */
  readonly #kept = [];
  readonly #moments = { checkpoint: [], save: [] };
  /** Asked for once, and held. */
  #columns;
  #undo;

  /** `extras` are given to each thing. */
  constructor(game: Runtime, extras: ComponentInit[] = []) {
    this.#game = game;
    this.#extras = extras;
    this.#things = game.world.select(SHAPE);
  }

  /** Plays a history. `stepped` follows each step, to advance the model, and `settled` each round. */
  play({ rounds, rawFrom }, { frame, stepped = () => {}, settled }): void {
    const game = this.#game;
    let due = { during: 'nothing', changes: [] };
    const applyIn = (phase) => () => {
      if (due.during === phase) for (const each of due.changes.splice(0)) this[each.kind](each);
    };
    game.ticker.add({ name: 'changes', step: applyIn('step'), frame: applyIn('frame') });
    const step = () => {
      game.step();
      stepped();
    };
    for (const [index, { changes, during, next, pick }] of rounds.entries()) {
      if (index === rawFrom) this.#columns = mapValues(SHAPE, (component) => game.world.columns(component));
      due = { during, changes: [...changes] };
      ({ nothing: applyIn('nothing'), step, frame })[during]();
      expect(due.changes).toEqual([]);
      this.#travel(next, pick);
      this.#expectModel();
      settled(step);
    }
  }

  spawn({ pick }): void {
    const { world } = this.#game;
    const y = (pick % LANES) * LANE + LANE / 2;
    if ([...this.model.values()].some((thing) => thing.y === y)) return;
    const [x, speed, radius, fill] = NAMES.map((name) => choose(FIELDS[name][2], pick));
    const parts = [Position({ x, y }), Velocity({ x: speed }), Circle({ radius }), Renderable({ fill })];
    const entity = world.spawn(...parts, ...this.#extras);
    this.model.set(entity, { x, y, speed, radius, fill, isMarked: false });
    this.#kept.push([entity, mapValues(SHAPE, (component) => world.edit(entity, component))]);
  }

  despawn({ pick }): void {
    const entity = choose([...this.model.keys()], pick);
    if (this.model.delete(entity)) this.#game.world.despawn(entity);
  }

  mark({ pick }): void {
    const [entity, thing] = choose([...this.model], pick) ?? [];
    if (!thing) return;
    thing.isMarked = !thing.isMarked;
    if (thing.isMarked) this.#game.world.add(entity, Marked());
    else this.#game.world.remove(entity, Marked);
  }

  /** Doubles the world, which replaces its columns, and leaves the next things a high slot. */
  grow(): void {
    const { world } = this.#game;
    for (let count = world.extent < 2000 ? world.extent + 200 : 0; count > 0; count--) world.spawn();
  }

  write({ name, pick, value, way }): void {
    this.#write(choose([...this.model.keys()], pick), name, choose(FIELDS[name][2], value), way);
  }

  /** Takes the last write back, perhaps in another way. A search that compares with an old copy would miss that. */
  undo({ pick }): void {
    if (this.#undo) this.#write(...this.#undo, pick);
  }

  #write(entity, name, value, way): void {
    const { world } = this.#game;
    const thing = this.model.get(entity);
    if (!thing) return;
    const [component, field] = FIELDS[name];
    this.#undo = [entity, name, thing[name]];
    const columns = this.#columns?.[name];
    const checked = [
      () => world.set(entity, component({ [field]: value })),
      () => Object.assign(world.edit(entity, component), { [field]: value }),
      () => Object.assign(this.#kept.find(([owner]) => owner === entity)[1][name], { [field]: value }),
      () => {
        for (const rows of this.#things) if (rows.entity === entity) rows[name][field] = value;
      },
    ];
    const raw = [
      () => {
        columns[field][slotOf(entity)] = value;
      },
      () => {
        for (const id of query(bitecsOf(world), [columns]))
          if (id === slotOf(entity)) columns[field][id] = value;
      },
    ];
    choose(columns ? [...checked, ...raw, ...raw] : checked, way)();
    thing[name] = value;
  }

  /** The rows of a dead entity must not reach whoever has its slot now. */
  writeStale(): void {
    for (const [entity, rows] of this.#kept) {
      if (!this.model.has(entity)) for (const name of NAMES) rows[name][FIELDS[name][1]] = 77;
    }
  }

  #travel(next: string, pick: number): void {
    const game = this.#game;
    if (next in this.#moments) this.#moments[next].push([game[next](), structuredClone(this.model)]);
    const from = { rollback: this.#moments.checkpoint, load: this.#moments.save }[next];
    if (!from?.length) return;
    const [moment, model] = choose(from, pick);
    game[next](moment);
    this.model = structuredClone(model);
  }

  #expectModel(): void {
    const { world } = this.#game;
    const entities = [...this.model.keys()].sort((a, b) => slotOf(a) - slotOf(b));
    const valuesOf = (read) => NAMES.map((name) => read(name, FIELDS[name][1]));
    const expected = (entity) => valuesOf((name) => this.model.get(entity)[name]);
    const all = entities.map((entity) => [entity, expected(entity)]);

    const selected = Array.from(this.#things, (rows) => [
      rows.entity,
      valuesOf((name, field) => rows[name][field]),
    ]);
    expect(selected).toEqual(all);
    const copy = (entity) => [entity, valuesOf((name, field) => world.get(entity, SHAPE[name])[field])];
    expect(Array.from(world.query(Position), copy)).toEqual(all);
    for (const [entity, rows] of this.#kept) {
      if (this.model.has(entity))
        expect(valuesOf((name, field) => rows[name][field])).toEqual(expected(entity));
    }
    const columns = this.#columns;
    if (!columns) return;
    const cells = (id) => [world.entityAt(id), valuesOf((name, field) => columns[name][field][id])];
    expect(query(bitecsOf(world), Object.values(columns)).map(cells)).toEqual(all);
    const unmarked = entities.filter((entity) => !this.model.get(entity).isMarked);
    expect(query(bitecsOf(world), [columns.x, Not(world.columns(Marked))])).toEqual(unmarked.map(slotOf));
  }
}

const choose = (items, pick: number) => items[pick % items.length];

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
