// The built-in components: data only. The plugins under systems/ give them their meaning.

export { Body, Sleeping } from './body.ts';
export * from './camera.ts';
export { Compound, type Part } from './compound.ts';
export * from './filters.ts';
export { DistanceJoint, JointFrame, PrismaticJoint, RevoluteJoint, WeldJoint, WheelJoint } from './joints.ts';
export * from './layers.ts';
export { Chain, Outline } from './outlines.ts';
export * from './parent.ts';
export * from './pickable.ts';
export { Position, Rotation, Scale, Teleported, teleport, Velocity } from './pose.ts';
export { Projectile } from './projectile.ts';
export { NO_COLOR, Renderable } from './renderable.ts';
export { Box, Circle, Polygon } from './shapes.ts';
export * from './sprite.ts';
export * from './svg.ts';
export * from './text.ts';
export { WrapArea } from './wrap-area.ts';
