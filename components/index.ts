// The built-in components: data only. The plugins under systems/ give them their meaning.

export { Body } from './body.ts';
export { Position, Rotation, Teleported, teleport, Velocity } from './pose.ts';
export { NO_COLOR, Renderable } from './renderable.ts';
export { Box, Circle, Polygon } from './shapes.ts';
