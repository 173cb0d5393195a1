// The built-in components: data only. The plugins under systems/ give them their meaning.

export { Name } from '../src/index.ts';
export { Anchor } from './anchor.ts';
export { Body, Sleeping } from './body.ts';
export { Camera, CameraLimits, Follow, RenderTarget, Shake, Viewport } from './camera.ts';
export { Character } from './character.ts';
export { Compound, type CompoundPart } from './compound.ts';
export { Cutout } from './cutout.ts';
export { Burst, type BurstOptions, burst, Emitter, type ParticleStyle } from './emitter.ts';
export { Filters } from './filters.ts';
export { ForceField } from './force-field.ts';
export { Glow } from './glow.ts';
export { InScene } from './in-scene.ts';
export { DistanceJoint, JointFrame, PrismaticJoint, RevoluteJoint, WeldJoint, WheelJoint } from './joints.ts';
export { Blend, DrawOrder, Hidden, Layer } from './layers.ts';
export { Line, Trail } from './line.ts';
export { OneWay } from './one-way.ts';
export { Origin } from './origin.ts';
export { Chain, Outline } from './outlines.ts';
export { HiddenByParent, Parent } from './parent.ts';
export { drawnShapeOf, partsOf, SHAPES } from './parts.ts';
export { LocalPointerEvent, Pickable, type PointerAction, PointerCommand } from './pickable.ts';
export { MAX_DISTANCE, Position, Rotation, Scale, Teleported, teleport, Velocity } from './pose.ts';
export { Projectile } from './projectile.ts';
export { NO_COLOR, Renderable } from './renderable.ts';
export { Box, Capsule, Circle, Polygon } from './shapes.ts';
export { AnimationEnded, FRAME_ANCHOR, Sprite, SpriteAnimation } from './sprite.ts';
export { Svg } from './svg.ts';
export { BitmapText, MAX_TEXT_LENGTH, PixiObject, Text } from './text.ts';
export { FromMap, MapCollider, type MapLayerStyle, TileChanges, Tilemap, TilemapStyle } from './tilemap.ts';
export { Lifetime, LocalTimerFired, Timer, TimerFired } from './timer.ts';
export {
  type Ease,
  LocalTweenEnded,
  TweenEnded,
} from './tween.ts';
export { WrapArea } from './wrap-area.ts';
