import { Svg } from '../../components/index.ts';
import { type Entity, type Query, slotOf, type World } from '../../src/index.ts';
import { watchChanges } from '../../src/plugin-kit/index.ts';
import type { RenderApi } from '../render/index.ts';
import type { Picture } from './picture.ts';
import type { Loading, Pictures } from './pictures.ts';
import type { SvgView } from './svg-view.ts';

/** What stands for one entity's `Svg`. It has a view once its file has loaded. */
export interface Shown {
  readonly entity: Entity;
  readonly source: string;
  readonly loading: Loading;
  view?: SvgView;
  detach?: () => void;
}

/** Keeps a view attached to each entity that has an `Svg`, doing work only for those that change. */
export class SvgEntities {
  /** The entities whose files have not arrived. */
  readonly waiting = new Set<Shown>();
  readonly #world: World;
  readonly #render: RenderApi;
  readonly #pictures: Pictures;
  readonly #createView: (picture: Picture) => SvgView;
  readonly #query: Query;
  readonly #written: () => readonly number[] | undefined;
  readonly #bySlot = new Map<number, Shown>();
  /** Released only after the update's holds, so that a file passed from one entity to another stays loaded. */
  readonly #left: Loading[] = [];
  readonly #errors = new Set<Error>();

  constructor(
    world: World,
    render: RenderApi,
    pictures: Pictures,
    createView: (picture: Picture) => SvgView,
  ) {
    this.#world = world;
    this.#render = render;
    this.#pictures = pictures;
    this.#createView = createView;
    this.#query = world.query(Svg);
    this.#written = watchChanges(world, Svg);
  }

  find(entity: Entity): Shown | undefined {
    const shown = this.#bySlot.get(slotOf(entity));
    return shown?.entity === entity && this.#query.has(entity) ? shown : undefined;
  }

  update(): void {
    const slots = this.#written() ?? new Set([...this.#bySlot.keys(), ...this.#query.slots]);
    for (const slot of slots) this.#refresh(slot);
    if (this.waiting.size > 0) for (const shown of this.waiting) this.#arrive(shown);
    while (this.#left.length > 0) this.#pictures.release(this.#left.pop() as Loading);
  }

  /** Throws for the files that have failed since the last call. */
  throwErrors(): void {
    if (this.#errors.size === 0) return;
    const errors = [...this.#errors];
    this.#errors.clear();
    throw errors.length === 1
      ? errors[0]
      : new AggregateError(errors, errors.map((e) => e.message).join('\n'));
  }

  destroy(): void {
    for (const shown of this.#bySlot.values()) this.#remove(shown);
  }

  #refresh(slot: number): void {
    const entity = this.#world.entityAt(slot);
    const svg = this.#query.has(entity) ? this.#world.get(entity, Svg) : undefined;
    const old = this.#bySlot.get(slot);
    if (old?.entity === entity && old.source === svg?.source) {
      old.view?.style(svg);
      return;
    }
    if (old) this.#remove(old);
    if (!svg?.source) return;
    const shown = { entity, source: svg.source, loading: this.#pictures.hold(svg.source) };
    this.#bySlot.set(slot, shown);
    this.waiting.add(shown);
  }

  #arrive(shown: Shown): void {
    const { picture, error } = shown.loading;
    if (picture || error) this.waiting.delete(shown);
    if (error) this.#errors.add(error);
    if (!picture) return;
    shown.view = this.#createView(picture);
    shown.view.style(this.#world.get(shown.entity, Svg));
    shown.detach = this.#render.attach(shown.entity, shown.view);
  }

  #remove(shown: Shown): void {
    this.#bySlot.delete(slotOf(shown.entity));
    this.waiting.delete(shown);
    this.#left.push(shown.loading);
    shown.detach?.();
    shown.view?.destroy({ children: true });
  }
}
