// Rapier's bindings have no wheel joint, no least distance, and one motor for an axis, which is also its spring. So
// each of Bolide's joints is made of one or more of Rapier's, here called parts.
import { atan2, magnitude, type Vector, wrapAngle } from '../../../src/index.ts';
import type { JointDefinition, JointSettings } from '../adapter/index.ts';
import { toLocal, toWorld } from './frames.ts';
import { type Lever, leverOf } from './lever.ts';
import { STRIDE, type State } from './state.ts';

/** One of Rapier's motors. It gives the acceleration stiffness·(position − x) + damping·(speed − v). */
export interface Drive {
  readonly position: number;
  readonly speed: number;
  readonly stiffness: number;
  readonly damping: number;
  readonly maxForce: number;
}

/** One of Rapier's joints. A rope has only an upper limit, and a spring has only its linear drive. */
export interface Part {
  readonly kind: 'fixed' | 'revolute' | 'prismatic' | 'rope' | 'spring';
  readonly anchorA: Vector;
  readonly anchorB: Vector;
  /** How each body's frame is turned. The joint is at rest where the two agree. */
  readonly angleA: number;
  readonly angleB: number;
  readonly limit?: JointSettings['limit'];
  readonly linear?: Drive;
  readonly angular?: Drive;
}

/** In metres. Near its end, a rope this long is as good as a straight wall. A longer one would round too coarsely. */
const REACH = 100;
/** In metres. It keeps two opposite ropes from pulling against each other. */
const SLACK = 1e-4;
/** In metres. A lower limit of this is what a rope has. */
const SHORTEST = 0.01;
/** How far a wheel may slide, in metres, and a distance joint turn, in radians, before its ropes are moved. */
const MOST_SLIDE = 0.05;
const MOST_TURN = 0.002;
/** How far a brake may give, in metres or radians, before it slips. */
const MOST_GIVE = 0.02;
/** In radians a second. A hinge that turns faster would leave its lever behind within a step. */
const MOST_LEVER_SPIN = 10;
/** A damping that leaves no give. */
const RIGID = 1e12;
/** The part of its error that a rod or a brake corrects in a second. */
const RECOVERY = 120;
const NO_LIMIT = 3e38;

function springDrive({ spring }: JointSettings, position: number): Drive | undefined {
  if (!spring || spring.hertz === 0) return undefined;
  const rate = 2 * Math.PI * spring.hertz;
  return {
    position,
    speed: 0,
    stiffness: rate * rate,
    damping: 2 * spring.dampingRatio * rate,
    maxForce: NO_LIMIT,
  };
}

const holdAt = (position: number, maxForce: number): Drive => ({
  position,
  speed: 0,
  stiffness: RIGID * RECOVERY,
  damping: RIGID,
  maxForce,
});

/** Rapier's motors creep under a load, so one that stands still is a brake that holds its place. */
function motorDrive(state: State, joint: JointDefinition): Drive | undefined {
  const { motor } = joint;
  if (motor?.speed === 0) return holdAt(motorPosition(state, joint), motor.maxForce);
  return motor && { position: 0, speed: motor.speed, stiffness: 0, damping: RIGID, maxForce: motor.maxForce };
}

const along = (from: Vector, { x, y }: Vector, distance: number): Vector => ({
  x: from.x + x * distance,
  y: from.y + y * distance,
});

const axisOf = ({ axis }: JointDefinition): Vector => axis ?? { x: 1, y: 0 };

function basePart(kind: Part['kind'], joint: JointDefinition): Part {
  const angleA = kind === 'prismatic' ? atan2(axisOf(joint).y, axisOf(joint).x) : 0;
  return {
    kind,
    anchorA: joint.anchorA,
    anchorB: joint.anchorB,
    angleA,
    angleB: angleA - (joint.referenceAngle ?? 0),
  };
}

const rope = (joint: JointDefinition, length: number, anchors?: Partial<Part>): Part => ({
  ...basePart('rope', joint),
  ...anchors,
  limit: { lower: 0, upper: length },
});

/** From a's anchor to b's, in the frame of one of the two bodies. */
function separation(state: State, { a, b, anchorA, anchorB }: JointDefinition, frame: 'a' | 'b'): Vector {
  const from = frame === 'a' ? anchorA : toLocal(state, b, toWorld(state, a, anchorA));
  const to = frame === 'b' ? anchorB : toLocal(state, a, toWorld(state, b, anchorB));
  return { x: to.x - from.x, y: to.y - from.y };
}

function slideOf(state: State, joint: JointDefinition): number {
  const { x, y } = separation(state, joint, 'a');
  return x * axisOf(joint).x + y * axisOf(joint).y;
}

/** The distance, translation or angle that a joint's motor drives. */
function motorPosition(state: State, joint: JointDefinition): number {
  const { kind, a, b, referenceAngle = 0 } = joint;
  if (kind === 'distance') return magnitude(separation(state, joint, 'a'));
  if (kind === 'prismatic') return slideOf(state, joint);
  return wrapAngle(state.motion[b * STRIDE + 2] - state.motion[a * STRIDE + 2] - referenceAngle);
}

/** The body that turns less, which carries the wall of a lower limit. */
function steadier({ motion }: State, { a, b }: JointDefinition): 'a' | 'b' {
  return Math.abs(motion[a * STRIDE + 5]) <= Math.abs(motion[b * STRIDE + 5]) + 0.1 ? 'a' : 'b';
}

/** A rope from far beyond the other end keeps it away. */
function lowerLimitPart(state: State, joint: JointDefinition, lower: number): Part {
  const frame = steadier(state, joint);
  const apart = separation(state, joint, frame);
  const distance = magnitude(apart);
  const direction = distance > 0 ? { x: apart.x / distance, y: apart.y / distance } : { x: 1, y: 0 };
  const length = REACH + distance;
  return frame === 'a'
    ? rope(joint, length, { anchorA: along(joint.anchorA, direction, length + lower) })
    : rope(joint, length, { anchorB: along(joint.anchorB, direction, -length - lower) });
}

const hasLowerLimit = ({ spring, limit }: JointSettings): boolean =>
  spring !== undefined && limit !== undefined && limit.lower > SHORTEST && limit.lower < limit.upper;

function distanceParts(state: State, joint: JointDefinition): Part[] {
  const { spring, limit, length = 1 } = joint;
  const base = basePart('spring', joint);
  if (!spring || (limit && limit.lower === limit.upper)) {
    return [{ ...base, linear: holdAt(spring && limit ? limit.lower : length, NO_LIMIT) }];
  }
  const drives = [springDrive(joint, length), motorDrive(state, joint)];
  return [
    ...drives.flatMap((linear) => (linear ? { ...base, linear } : [])),
    ...(limit && hasLowerLimit(joint) ? [lowerLimitPart(state, joint, limit.lower)] : []),
    // Even with no limit, a part must be there to join the bodies' sleep and turn their collisions off.
    rope(joint, limit?.upper ?? 1e9),
  ];
}

/** Two ropes from either side keep the wheel on its axis. Its spring and limits pull from far along the axis. */
function wheelParts(state: State, joint: JointDefinition): Part[] {
  const { limit } = joint;
  const axis = axisOf(joint);
  const angular = motorDrive(state, joint);
  if (limit && limit.lower === limit.upper)
    return [{ ...basePart('revolute', joint), anchorA: along(joint.anchorA, axis, limit.lower), angular }];
  const slide = slideOf(state, joint);
  const hub = along(joint.anchorA, axis, slide);
  const across = { x: -axis.y, y: axis.x };
  const behind = { anchorA: along(hub, axis, -REACH) };
  const ahead = { anchorA: along(hub, axis, REACH) };
  const linear = springDrive(joint, REACH - slide);
  return [
    ...(linear ? [{ ...basePart('spring', joint), ...behind, linear }] : []),
    ...(limit
      ? [rope(joint, REACH + limit.upper - slide, behind), rope(joint, REACH + slide - limit.lower, ahead)]
      : []),
    { ...rope(joint, REACH + SLACK, { anchorA: along(hub, across, REACH) }), angular },
    rope(joint, REACH + SLACK, { anchorA: along(hub, across, -REACH) }),
  ];
}

function usableLever(state: State, joint: JointDefinition): Lever | undefined {
  const spin = state.motion[joint.b * STRIDE + 5] - state.motion[joint.a * STRIDE + 5];
  return Math.abs(spin) < MOST_LEVER_SPIN ? leverOf(state, joint) : undefined;
}

/** A turning drive as a push on a lever. `softness` scales its stiffness and damping. */
function leverPart(state: State, joint: JointDefinition, lever: Lever, drive: Drive, softness: number): Part {
  const { point, direction, length } = lever;
  const reach = 4 * length;
  return {
    ...basePart('spring', joint),
    anchorA: toLocal(state, joint.a, along(point, direction, -reach)),
    anchorB: toLocal(state, joint.b, point),
    linear: {
      position: reach + (drive.position - motorPosition(state, joint)) * length,
      speed: drive.speed * length,
      stiffness: drive.stiffness * softness,
      damping: drive.damping * softness,
      maxForce: Math.min(drive.maxForce / length, NO_LIMIT),
    },
  };
}

/** Revolute, prismatic and weld joints are Rapier's own, with a second part if they have both a spring and a motor. */
function drivenParts(state: State, joint: JointDefinition): Part[] {
  const isWeld = joint.kind === 'weld';
  const spring = springDrive(joint, 0);
  const motor = isWeld ? undefined : motorDrive(state, joint);
  const drives = [spring, motor].filter((drive) => drive !== undefined);
  const kind = joint.kind === 'prismatic' ? 'prismatic' : isWeld && !spring ? 'fixed' : 'revolute';
  const base = { ...basePart(kind, joint), limit: isWeld ? undefined : joint.limit };
  if (drives.length === 0) return [base];
  if (kind === 'prismatic') return drives.map((linear) => ({ ...base, linear }));
  const lever = usableLever(state, joint);
  if (!lever) return drives.map((angular) => ({ ...base, angular }));
  return [
    ...drives.map((drive) => leverPart(state, joint, lever, drive, drive === spring ? lever.share : 1)),
    base,
  ];
}

/** The parts of a joint, for its bodies as they stand. */
export function partsOf(state: State, joint: JointDefinition): Part[] {
  if (joint.kind === 'distance') return distanceParts(state, joint);
  return joint.kind === 'wheel' ? wheelParts(state, joint) : drivenParts(state, joint);
}

/** Measures of where a joint's bodies stand. Its parts are out of date when any has changed by 1. */
export function stanceOf(state: State, joint: JointDefinition): number[] {
  const { kind, limit, motor, spring } = joint;
  if ((kind === 'revolute' || kind === 'weld') && (motor || spring)) {
    const share = usableLever(state, joint)?.share;
    const turn = share !== undefined || motor?.speed === 0 ? motorPosition(state, joint) / MOST_GIVE : 0;
    // New shapes or settings change the share.
    return [turn, share === undefined ? 0 : 20 / Math.sqrt(share)];
  }
  const stance = motor?.speed === 0 ? [motorPosition(state, joint) / MOST_GIVE] : [];
  if (kind === 'wheel' && !(limit && limit.lower === limit.upper))
    stance.push(slideOf(state, joint) / MOST_SLIDE);
  if (kind === 'distance' && hasLowerLimit(joint)) {
    const frame = steadier(state, joint);
    const apart = separation(state, joint, frame);
    stance.push(atan2(apart.y, apart.x) / MOST_TURN, magnitude(apart) / REACH, frame === 'a' ? 0 : 2);
  }
  return stance;
}
