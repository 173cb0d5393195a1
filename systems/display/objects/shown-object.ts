import { Container, Graphics } from 'pixi.js';
import type { PixiObject } from '../../../components/index.ts';
import type { Entity, World } from '../../../src/index.ts';
import type { RenderApi } from '../../render/index.ts';
import type { Faults } from '../faults.ts';
import type { Definition, Drawing, ObjectContext, ObjectFactory } from './definition.ts';
import { destroyTree } from './destroy-tree.ts';

/** What all of a game's objects share. */
export interface Workshop {
  readonly world: World;
  readonly render: RenderApi;
  readonly faults: Faults;
  readonly definitions: Map<string, Definition>;
  /** Those that are drawn in every frame. */
  readonly animated: Set<ShownObject>;
  /** Those whose `render` the next frame calls. */
  readonly due: Set<ShownObject>;
}

/** The container of one entity's `PixiObject`. */
export class ShownObject {
  readonly entity: Entity;
  container: Container | undefined;
  definition: Definition | undefined;
  readonly #workshop: Workshop;
  #name = '';
  #context: ObjectContext;

  constructor(entity: Entity, workshop: Workshop) {
    this.entity = entity;
    this.#workshop = workshop;
    this.#context = { entity, world: workshop.world, props: {} };
  }

  show({ name, props }: PixiObject): void {
    const definition = this.#workshop.definitions.get(name);
    const isSameKind = name === this.#name && definition === this.definition;
    const old = this.#context.props;
    // A load brings equal props as another object.
    if (isSameKind && (props === old || JSON.stringify(props) === JSON.stringify(old))) return;
    if (!isSameKind) this.destroy();
    this.#name = name;
    this.definition = definition;
    this.#context = { ...this.#context, props };
    if (typeof definition !== 'object') {
      this.draw();
      return;
    }
    if (!this.container) this.#attach(new Graphics());
    this.#workshop.due.add(this);
  }

  /** What fails shows nothing, and is not tried again until it changes or is asked to redraw. */
  draw(): void {
    const { definition } = this;
    if (this.#name === '') return;
    try {
      if (!definition)
        throw new Error(`nothing has that name. Call game.display.define('${this.#name}', ...).`);
      if (typeof definition === 'function') this.#make(definition);
      else this.#paint(definition);
    } catch (error) {
      this.destroy();
      this.#workshop.faults.report(`PixiObject "${this.#name}" on entity ${this.entity}`, error);
    }
  }

  destroy(): void {
    this.#workshop.animated.delete(this);
    this.#workshop.due.delete(this);
    if (this.container) destroyTree(this.container);
    this.container = undefined;
  }

  #make(factory: ObjectFactory): void {
    this.destroy();
    const made = factory(this.#context);
    if (!(made instanceof Container) || made.destroyed || made.parent) {
      throw new TypeError(
        'its factory must return a new Pixi Container each time, and not a promise of one.',
      );
    }
    this.#attach(made);
  }

  #paint(drawing: Drawing): void {
    const { container } = this;
    const graphics = container instanceof Graphics && !container.destroyed ? container : new Graphics();
    if (graphics !== container) this.#attach(graphics);
    if (drawing.everyFrame) this.#workshop.animated.add(this);
    drawing.render(graphics.clear(), this.#context);
  }

  #attach(container: Container): void {
    this.container = container;
    this.#workshop.render.attach(this.entity, container);
  }
}
