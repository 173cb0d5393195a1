// Shows what the physics sees, over the picture: colliders, joints and contact points.

export { OVERLAY_COLORS } from './colors.ts';
export { type PhysicsOverlay, type PhysicsOverlayOptions, physicsOverlay } from './plugin.ts';
