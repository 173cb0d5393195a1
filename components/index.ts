// The built-in components: data only. The plugins under systems/ give them their meaning.

export { Body, Sleeping } from './body.ts';
export { Compound, type Part } from './compound.ts';
export { DistanceJoint, JointFrame, PrismaticJoint, RevoluteJoint, WeldJoint, WheelJoint } from './joints.ts';
export { Chain, Outline } from './outlines.ts';
export { Position, Rotation, Teleported, teleport, Velocity } from './pose.ts';
export { NO_COLOR, Renderable } from './renderable.ts';
export { Box, Circle, Polygon } from './shapes.ts';
export { WrapArea, wrapPoint, wrappedOffset } from './wrap-area.ts';
