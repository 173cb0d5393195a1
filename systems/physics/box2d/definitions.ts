import type { Box2D } from './load.ts';
import type {
  b2BodyDef,
  b2Circle,
  b2DistanceJointDef,
  b2JointDef,
  b2Polygon,
  b2PrismaticJointDef,
  b2RevoluteJointDef,
  b2Rot,
  b2ShapeDef,
  b2Vec2,
  b2WeldJointDef,
  b2WheelJointDef,
} from './vendor/box2d.js';

/** A definition, with views into some of its members. */
type WithViews<Definition, Member extends keyof Definition> = Pick<Definition, Member> & {
  readonly definition: Definition;
};

/** A joint's definition, with views into what all kinds share. */
export interface JointForm<Definition = unknown> {
  readonly definition: Definition;
  readonly base: b2JointDef;
  readonly frameA: { readonly p: b2Vec2; readonly q: b2Rot };
  readonly frameB: { readonly p: b2Vec2; readonly q: b2Rot };
}

/**
 * One of each definition, to fill in and use again: making a definition or a view through the bindings costs more
 * than Box2D's own work. Whoever sets a field must set it every time.
 */
export interface Definitions {
  readonly body: WithViews<b2BodyDef, 'position' | 'rotation' | 'motionLocks'>;
  readonly shape: WithViews<b2ShapeDef, 'material' | 'filter'>;
  readonly circle: WithViews<b2Circle, 'center'>;
  readonly polygon: b2Polygon;
  readonly distance: JointForm<b2DistanceJointDef>;
  readonly revolute: JointForm<b2RevoluteJointDef>;
  readonly prismatic: JointForm<b2PrismaticJointDef>;
  readonly weld: JointForm<b2WeldJointDef>;
  readonly wheel: JointForm<b2WheelJointDef>;
}

function jointForm<Definition extends { base: b2JointDef }>(definition: Definition): JointForm<Definition> {
  const { base } = definition;
  const [frameA, frameB] = [base.localFrameA, base.localFrameB].map(({ p, q }) => ({ p, q }));
  return { definition, base, frameA, frameB };
}

/** Makes an instance's definitions. Do so before any snapshot, since going back to one would free them. */
export function createDefinitions(b2: Box2D): Definitions {
  const body = b2.b2DefaultBodyDef();
  const shape = Object.assign(b2.b2DefaultShapeDef(), {
    enableContactEvents: true,
    enableSensorEvents: true,
    updateBodyMass: false,
  });
  const circle = new b2.b2Circle();
  return {
    body: {
      definition: body,
      position: body.position,
      rotation: body.rotation,
      motionLocks: body.motionLocks,
    },
    shape: { definition: shape, material: shape.material, filter: shape.filter },
    circle: { definition: circle, center: circle.center },
    polygon: Object.assign(new b2.b2Polygon(), { radius: 0 }),
    distance: jointForm(b2.b2DefaultDistanceJointDef()),
    revolute: jointForm(b2.b2DefaultRevoluteJointDef()),
    prismatic: jointForm(b2.b2DefaultPrismaticJointDef()),
    weld: jointForm(b2.b2DefaultWeldJointDef()),
    wheel: jointForm(Object.assign(b2.b2DefaultWheelJointDef(), { enableSpring: false })),
  };
}
