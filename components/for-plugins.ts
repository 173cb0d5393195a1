// What built-in components share with the plugins that give them meaning. Not public.

export { anchorOffset } from './anchor.ts';
export { CharacterFooting } from './character.ts';
export { defineLazyComponent } from './define.ts';
export { sceneFinders } from './in-scene.ts';
export { TeleportedChildren } from './parent.ts';
export { type PoseOffset, type PoseOffsets, poseOffsetsOf } from './pose-offsets.ts';
export { notePoseWrite, onPoseWrite, type PoseWrite } from './pose-writes.ts';
