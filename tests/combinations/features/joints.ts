import assert from 'node:assert/strict';
import type { Entity, World } from 'bolide';
import {
  Body,
  DistanceJoint,
  JointFrame,
  PrismaticJoint,
  RevoluteJoint,
  WeldJoint,
  WheelJoint,
} from 'bolide/components';
import fc from 'fast-check';
import { allWith, choice, edit, type Feature, pick, seldom, signed } from '../feature.ts';

const KINDS = [DistanceJoint, RevoluteJoint, PrismaticJoint, WeldJoint, WheelJoint];

/** The two bodies of each joint. */
export const jointedPairs = (world: World): { a: Entity; b: Entity }[] =>
  KINDS.flatMap((kind) => allWith(world, kind).map((joint) => world.get(joint, kind)));

/** Joints of every kind. They are never cleared, as they should go with their bodies. */
export const joints: Feature = {
  // A body may lose its Body, or its life, before its new joint has seen a step. Random joints may contradict each other.
  expectedErrors: /as [ab], which has no Body|could not solve the motion/,
  edits: {
    joint: edit(
      {
        kind: fc.nat(KINDS.length - 1),
        a: choice,
        b: choice,
        collide: seldom,
        frequency: fc.constantFrom(0, 3),
      },
      ({ world }, { kind, collide, frequency, ...ends }) => {
        const [a, b] = [ends.a, ends.b].map((end) => pick(world, end, Body));
        if (a !== b) world.spawn(KINDS[kind]({ a, b, collide, frequency }));
      },
      { weight: 5 },
    ),
    motor: edit({ joint: choice, motorSpeed: signed(4) }, ({ world }, { joint, motorSpeed }) => {
      const hinge = pick(world, joint, RevoluteJoint);
      if (world.isAlive(hinge)) world.set(hinge, RevoluteJoint({ motorSpeed, maxMotorTorque: 10_000 }));
    }),
    refitJoint: edit({ joint: choice }, ({ world }, { joint }) =>
      world.remove(pick(world, joint, JointFrame), JointFrame),
    ),
  },
  checkEmpty: ({ physics }) => assert.equal(physics.jointCount, 0, 'Joints are left behind.'),
};
