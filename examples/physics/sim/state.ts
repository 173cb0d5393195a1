import { defineCommand, defineComponent } from 'bolide';

/** The part of the world that a scene starts in, in pixels. */
export const FIELD = { width: 640, height: 520 };

/** Pixels a second squared: 10 m/s² at the default scale. */
export const GRAVITY = { x: 0, y: 500 };

/** The scenes there are. */
export const SCENE_NAMES = ['pyramid', 'tumbler', 'bridge', 'car'] as const;

/** What a body is in its scene. `shade`, from 0 to 1, sets it apart from others of its kind. */
export const Prop = defineComponent('Prop', {
  kind: ['scenery', 'cargo', 'plank', 'chassis', 'wheel'],
  shade: 'f32',
});

/** The body that follows the pointer. It keeps the damping that the held body had of its own. */
export const Hand = defineComponent('Hand', { holds: 'entity', linearDamping: 'f32', angularDamping: 'f32' });

/** Clears the world and builds a scene. */
export const Build = defineCommand('Build', { scene: SCENE_NAMES });
/** Takes hold of the body at a point. */
export const Grab = defineCommand('Grab', { x: 'f32', y: 'f32' });
/** Pulls the held body towards a point. */
export const Pull = defineCommand('Pull', { x: 'f32', y: 'f32' });
/** Lets go. */
export const Release = defineCommand('Release');
/** Drives the car right (1) or left (-1), or lets it roll (0), until told otherwise. */
export const Drive = defineCommand('Drive', { throttle: 'i8' });
