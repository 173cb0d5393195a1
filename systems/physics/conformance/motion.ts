import { cos, sin } from '../../../src/index.ts';
import { PLAIN_BODY } from '../engine/plain-body.ts';
import { check, EARTH, G, SPACE } from './check.ts';
import { near } from './expectations.ts';
import { DT } from './scene.ts';
import { box, circle, polygon } from './shapes.ts';

/** An integrator of the first order is off by half a step's gain in speed, each second. */
const FALL_ERROR = 0.55 * G * DT;

/** Bodies that touch nothing. */
export const motionChecks = [
  check('a body in free fall gains g·t and drops g·t²/2, whatever its mass', EARTH, (scene) => {
    const bodies = [
      scene.add(circle(0.5), { vx: 3 }),
      scene.add(box(2, 2, { density: 50 }), { x: -9, vx: 3 }),
    ];
    scene.step(60);
    for (const body of bodies) {
      near('The speed of fall after 1 s', -body.vy, G, 0.001);
      near('The drop after 1 s', -body.y, G / 2, FALL_ERROR);
      near('The sideways speed', body.vx, 3, 0.001);
    }
  }),

  check('a body left alone keeps its velocity and its spin', SPACE, (scene) => {
    const body = scene.add(box(1, 1), { x: 1, y: 2, angle: 0.5, vx: 3, vy: -4, spin: 1 });
    scene.step(120);
    near('x after 2 s', body.x, 7, 0.001);
    near('y after 2 s', body.y, -6, 0.001);
    near('The angle after 2 s', body.angle, 2.5, 0.005);
    near('The spin', body.spin, 1, 0.001);
  }),

  check('a step is as long as it is asked to be', EARTH, (scene) => {
    scene.add(circle(1));
    near('The speed of fall after 1/25 s', -scene.world.step(1 / 25).moves.values[4], G / 25, 0.001);
  }),

  check('mass is density times area', SPACE, (scene) => {
    const cases = [
      ['a circle', [circle(1.5, { density: 2 })], 2 * Math.PI * 1.5 * 1.5],
      ['a box', [box(2, 3, { density: 0.5 })], 3],
      ['a triangle', [polygon(3, 1)], (3 * Math.sqrt(3)) / 4],
      ['an octagon', [polygon(8, 2)], 8 * Math.SQRT2],
      ['two shapes', [box(1, 1, { density: 3 }), circle(1, {}, { x: 4, y: 0 })], 3 + Math.PI],
    ] as const;
    for (const [name, shapes, mass] of cases) {
      near(`The mass of ${name}`, scene.world.bodies.mass(scene.add([...shapes]).handle), mass, mass * 1e-4);
    }
    for (const type of ['static', 'kinematic'] as const) {
      near(
        `The mass of a ${type} body`,
        scene.world.bodies.mass(scene.add(box(1, 1), { type }).handle),
        0,
        0,
      );
    }
  }),

  check('a force and a torque act for one step, as F/m and τ/I', SPACE, (scene) => {
    const body = scene.add(box(2, 1, { density: 3 })); // m = 6, I = m·(w² + h²)/12 = 2.5
    scene.world.bodies.applyForce(body.handle, { x: 360, y: -720 }, 300);
    scene.step(5);
    near('The x velocity', body.vx, 1, 0.001);
    near('The y velocity', body.vy, -2, 0.001);
    near('The spin', body.spin, 2, 0.001);
  }),

  check('an impulse changes momentum and angular momentum', SPACE, (scene) => {
    const body = scene.add(circle(1, { density: 2 / Math.PI })); // m = 2, I = m·r²/2 = 1
    scene.world.bodies.applyImpulse(body.handle, { x: 6, y: 0 }, -2);
    scene.step();
    near('The velocity', body.vx, 3, 0.001);
    near('The spin', body.spin, -2, 0.001);
  }),

  check('a push at a point turns a body by r × F', SPACE, (scene) => {
    const [struck, pushed] = [10, 20].map((x) => scene.add(circle(1, { density: 2 / Math.PI }), { x }));
    scene.world.bodies.applyImpulse(struck.handle, { x: 0, y: 4 }, 0, { x: 10.5, y: 0 });
    scene.world.bodies.applyForce(pushed.handle, { x: 0, y: 4 / DT }, 0, { x: 20.5, y: 0 });
    scene.step();
    for (const body of [struck, pushed]) {
      near('The velocity', body.vy, 2, 0.001);
      near('The spin', body.spin, 2, 0.001);
    }
  }),

  check('a body turns about its centre of mass, and reports its origin', SPACE, (scene) => {
    const body = scene.add(circle(0.5, {}, { x: 2, y: 0 }), { spin: 1 });
    scene.step(60);
    near("The origin's x", body.x, 2 - 2 * cos(1), 0.01);
    near("The origin's y", body.y, -2 * sin(1), 0.01);
    near('The speed of the centre of mass', Math.abs(body.vx) + Math.abs(body.vy), 0, 0.001);
  }),

  check('a lopsided polygon has its true centre of mass and inertia', SPACE, (scene) => {
    const corners = [
      [0, 0],
      [3, 0],
      [3, 1],
      [0, 2],
    ].map(([x, y]) => ({ x: x + 5, y: y - 2 }));
    const body = scene.add({ ...box(1, 1), geometry: { kind: 'polygon', corners } });
    // m = 4.5, and the centre is (4/3, 7/9) from the first corner. About that corner, I = 15.
    const inertia = 15 - 4.5 * (16 / 9 + 49 / 81);
    scene.world.bodies.applyImpulse(body.handle, { x: 1, y: 1 }, inertia, { x: 5 + 4 / 3, y: 7 / 9 - 2 });
    scene.step();
    near('The spin', body.spin, 1, 0.001);
  }),

  check('damping cuts speed by a factor of e in 1 / damping seconds', SPACE, (scene) => {
    const body = scene.add(circle(1), { vx: 10, spin: 10, linearDamping: 1, angularDamping: 2 });
    scene.step(30);
    near('The spin after 0.5 s', body.spin, 10 / Math.E, 0.08);
    scene.step(30);
    near('The speed after 1 s', body.vx, 10 / Math.E, 0.04);
  }),

  check('gravityScale multiplies gravity', EARTH, (scene) => {
    const body = scene.add(circle(1), { gravityScale: -0.5 });
    scene.step(60);
    near('The speed of rise after 1 s', body.vy, G / 2, 0.001);
  }),

  check('nothing turns a body with fixed rotation', SPACE, (scene) => {
    const body = scene.add(box(1, 1), { angle: 0.3, fixedRotation: true });
    scene.world.bodies.applyImpulse(body.handle, { x: 1, y: 0 }, 5, { x: 0, y: 1 });
    scene.step(30);
    near('The angle', body.angle, 0.3, 0.005);
    near('The velocity', body.vx, 1, 0.001);
  }),

  check('only its velocity moves a kinematic body, and nothing a static one', EARTH, (scene) => {
    const kinematic = scene.add(box(1, 1), { type: 'kinematic', vx: 2 });
    const fixed = scene.add(box(1, 1), { type: 'static', y: 5 });
    for (const { handle } of [kinematic, fixed]) scene.world.bodies.applyImpulse(handle, { x: 0, y: 9 }, 9);
    scene.step(60);
    near("The kinematic body's x", kinematic.x, 2, 0.001);
    near("The kinematic body's y", kinematic.y, 0, 0.001);
    near("The static body's y", fixed.y, 5, 0);
  }),

  check('a kinematic body turns about its origin, wherever its shapes lie', SPACE, (scene) => {
    const arm = [1, 3].map((x) => ({
      ...circle(0.5),
      geometry: { kind: 'circle', radius: 0.5, center: { x, y: 0 } } as const,
    }));
    const made = scene.add(arm, { type: 'kinematic', spin: 2 });
    const changed = scene.add(arm, { y: 10 });
    scene.world.bodies.configure(changed.handle, { ...PLAIN_BODY, type: 'kinematic' });
    scene.world.bodies.setVelocity(changed.handle, 0, 0, 2);
    scene.step(30);
    near('The distance that it moved', Math.abs(made.x) + Math.abs(made.y), 0, 0.001);
    near('That of one that was dynamic', Math.abs(changed.x) + Math.abs(changed.y - 10), 0, 0.001);
    scene.world.bodies.configure(changed.handle, PLAIN_BODY);
    near('Its mass when it is dynamic again', scene.world.bodies.mass(changed.handle), Math.PI / 2, 0.001);
  }),

  check('damping does not slow a kinematic body', SPACE, (scene) => {
    const damped = { ...PLAIN_BODY, type: 'kinematic', linearDamping: 2, angularDamping: 2 } as const;
    const made = scene.add(box(1, 1), { ...damped, vx: 2, spin: 1 });
    const changed = scene.add(box(1, 1), { y: 5, vx: 2, spin: 1 });
    scene.world.bodies.configure(changed.handle, damped);
    scene.step(30);
    for (const body of [made, changed]) {
      near('The speed', body.vx, 2, 0.001);
      near('The spin', body.spin, 1, 0.001);
    }
  }),

  check('no body moves faster than maxSpeed, and a slower one is left alone', SPACE, (scene) => {
    const [fast, tooFast] = [390, 1000].map((vx) => scene.add(circle(0.5), { y: vx / 100, vx }));
    scene.step(2);
    near('A speed under the limit', fast.vx, 390, 0.01);
    near('A speed over the limit', tooFast.vx, SPACE.maxSpeed, 0.01);
  }),

  check("a body's pose, shapes and settings can be changed", EARTH, (scene) => {
    const { bodies } = scene.world;
    const body = scene.add(box(1, 1), { type: 'static' });
    scene.step();
    bodies.configure(body.handle, { ...PLAIN_BODY, gravityScale: 2 });
    bodies.setShapes(body.handle, [box(2, 3)]);
    bodies.setPose(body.handle, 7, 8, -1);
    scene.step(30);
    near('The mass', bodies.mass(body.handle), 6, 0.001);
    near('x', body.x, 7, 0.001);
    near('The angle', body.angle, -1, 0.005);
    near('The speed of fall after 0.5 s', -body.vy, G, 0.001);
  }),
];
