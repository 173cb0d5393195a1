import { Container, Graphics } from 'pixi.js';
import type { PixiObject } from '../../../components/index.ts';
import type { Entity, World } from '../../../src/index.ts';
import { entityLabel, type ProblemReporter } from '../../../src/plugin-kit/index.ts';
import type { RenderApi } from '../../render/index.ts';
import { problemWith } from '../problem.ts';
import type { Definition, Drawing, ObjectContext, ObjectFactory } from './definition.ts';
import { destroyTree } from './destroy-tree.ts';

/** What all of a game's objects share. */
export interface ViewContext {
  readonly world: World;
  readonly render: RenderApi;
  readonly problems: ProblemReporter;
  readonly definitions: Map<string, Definition>;
  /** Those that are drawn in every frame. */
  readonly animated: Set<ObjectView>;
  /** Those whose `render` the next frame calls. */
  readonly due: Set<ObjectView>;
}

/** The container of one entity's `PixiObject`. */
export class ObjectView {
  readonly entity: Entity;
  container: Container | undefined;
  definition: Definition | undefined;
  readonly #shared: ViewContext;
  #name = '';
  #context: ObjectContext;

  constructor(entity: Entity, shared: ViewContext) {
    this.entity = entity;
    this.#shared = shared;
    this.#context = { entity, world: shared.world, props: {} };
  }

  show({ name, props }: PixiObject): void {
    const definition = this.#shared.definitions.get(name);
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
    this.#shared.due.add(this);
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
      const { world, problems } = this.#shared;
      problems.report(
        problemWith(`PixiObject "${this.#name}" on entity ${entityLabel(world, this.entity)}`, error),
      );
    }
  }

  destroy(): void {
    this.#shared.animated.delete(this);
    this.#shared.due.delete(this);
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
    if (drawing.everyFrame) this.#shared.animated.add(this);
    drawing.render(graphics.clear(), this.#context);
  }

  #attach(container: Container): void {
    this.container = container;
    this.#shared.render.attach(this.entity, container);
  }
}
