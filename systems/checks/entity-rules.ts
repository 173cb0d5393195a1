import {
  Anchor,
  BitmapText,
  Body,
  Character,
  ForceField,
  MAX_DISTANCE,
  Parent,
  PixiObject,
  Position,
  Renderable,
  Scale,
  SHAPES,
  Sprite,
  Svg,
  Text,
  Trail,
} from '../../components/index.ts';
import type { AnyComponent, Component, Fields, Values } from '../../src/index.ts';

/** One entity, read without making a store for a component that the game does not use. */
export interface EntityView {
  has(component: AnyComponent): boolean;
  get<F extends Fields>(component: Component<F>): Values<F>;
  /** The values at which a cosmetic component will rest when its last tween is over, if it has one. */
  tweenedTo(component: AnyComponent): Readonly<Record<string, number>> | undefined;
}

/** Something that can be wrong with an entity's components. */
export interface EntityRule {
  /** The entity is looked at when any of these is written, added or removed. */
  readonly watch: readonly AnyComponent[];
  /** What is wrong, to follow the words "Entity 14", and what to do. */
  find(entity: EntityView): string | false;
}

const PICTURES: readonly AnyComponent[] = [Sprite, Svg, Text, BitmapText, PixiObject];

/** The combinations of built-in components that do nothing, or not what they seem to. */
export const ENTITY_RULES: readonly EntityRule[] = [
  {
    watch: [Renderable, ...SHAPES],
    find: ({ has }) =>
      has(Renderable) &&
      !SHAPES.some(has) &&
      `has a Renderable but no shape, so nothing is drawn; give it one of ${SHAPES.map(({ name }) => name).join(', ')}.`,
  },
  ...[Renderable, Sprite].map(
    (drawn): EntityRule => ({
      watch: [drawn, Position, Parent],
      // A child gets its Position from its parent.
      find: ({ has }) =>
        !has(Position) &&
        has(drawn) &&
        !has(Parent) &&
        `has a ${drawn.name} but no Position, so nothing is drawn; give it one.`,
    }),
  ),
  {
    watch: [Scale, Body],
    find({ has, get, tweenedTo }) {
      // Scale is the way to fit a picture to a collider, and to mirror one.
      if (!has(Scale) || !has(Body) || PICTURES.some(has)) return false;
      // A body that pops in, pulses or shrinks to nothing is an effect, and no mistake.
      const { x, y } = { ...get(Scale), ...tweenedTo(Scale) };
      return (
        [x, y].some((scale) => scale !== 0 && Math.abs(scale) !== 1) &&
        'has a Body and a Scale, but Scale changes only how it is drawn, not how it collides; change the size of its shape.'
      );
    },
  },
  {
    watch: [Anchor, Body, ...PICTURES, ...SHAPES],
    find({ has }) {
      if (!has(Anchor)) return false;
      if (has(Sprite) || !SHAPES.some(has)) {
        return 'has an Anchor, which moves only a drawn shape; a sprite, a text or an SVG has anchorX and anchorY.';
      }
      return (
        has(Body) &&
        'has a Body and an Anchor, but Anchor changes only how it is drawn, not how it collides; use a Compound with an offset part.'
      );
    },
  },
  ...[ForceField, Trail].map(
    (placed): EntityRule => ({
      watch: [placed, Position, Parent],
      find: ({ has }) =>
        has(placed) &&
        !has(Position) &&
        !has(Parent) &&
        `has a ${placed.name} but no Position, so it does nothing; give it one.`,
    }),
  ),
  {
    watch: [Parent, Body],
    find: ({ has, get }) =>
      has(Parent) &&
      has(Body) &&
      get(Body).type === 'dynamic' &&
      Boolean(get(Parent).entity) &&
      "has a dynamic Body and a Parent, which both move it; make the Body 'kinematic', or use a WeldJoint.",
  },
  {
    watch: [Character, Body],
    find: ({ has }) =>
      has(Character) &&
      !has(Body) &&
      "has a Character but no Body, so it meets nothing; give it Body({ type: 'kinematic' }).",
  },
  {
    watch: [Position],
    find({ has, get }) {
      if (!has(Position)) return false;
      const { x, y } = get(Position);
      const distance = Math.max(Math.abs(x), Math.abs(y));
      return (
        distance > MAX_DISTANCE &&
        distance < Infinity &&
        `is at (${x}, ${y}), over ${MAX_DISTANCE} pixels from the origin, where slow movement is lost to rounding; ` +
          "despawn it, or bring the origin nearer with moveOrigin from 'bolide/origin'."
      );
    },
  },
];
