// Shows what the physics sees, over the picture: colliders, joints and contact points.

export { OVERLAY_COLORS } from './colors.ts';
export { type PhysicsOverlayApi, type PhysicsOverlayOptions, physicsOverlay } from './plugin.ts';
