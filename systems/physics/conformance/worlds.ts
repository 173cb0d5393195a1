import { check, EARTH, G, optionalCheck, SPACE } from './check.ts';
import { holds, near, same, throws } from './expectations.ts';
import { DT, Scene } from './scene.ts';
import { box, chain, circle, polygon } from './shapes.ts';

/** A heap that magnifies the smallest difference. */
function addHeap(scene: Scene): void {
  scene.addGround(0.5);
  const rocks = Array.from({ length: 12 }, (_, index) =>
    scene.add(polygon(3 + (index % 6), 0.5, { friction: 0.5 }), { x: (index % 3) * 0.3, y: 1 + index }),
  );
  scene.join('distance', rocks[0], rocks[1]);
}

/** Every move of the next 60 steps. */
function future({ world }: Scene, between?: () => void): string {
  const steps = Array.from({ length: 60 }, () => {
    between?.();
    const { moves } = world.step(DT);
    return moves.values.subarray(0, moves.count * 6).join();
  });
  return steps.join('\n');
}

/** A world as a whole. */
export const worldChecks = [
  check('a world counts its bodies, and says what it runs on', SPACE, (scene) => {
    const [first] = [0, 5, 10].map((x) => scene.add(circle(1), { x }));
    scene.remove(first);
    same('The number of bodies', scene.world.bodies.count, 2);
    const { simd, threads } = scene.world.info;
    holds(typeof simd === 'boolean' && threads >= 1, '`info` needs `simd`, and `threads` of 1 or more.');
  }),

  check('the handle of a destroyed body or joint is refused', SPACE, (scene) => {
    const { bodies, joints } = scene.world;
    const body = scene.add(circle(1));
    const joint = scene.join('revolute', scene.addPivot(), body);
    scene.remove(body);
    throws('setVelocity on a destroyed body', () => bodies.setVelocity(body.handle, 1, 0, 0));
    throws('configure on a destroyed joint', () => joints.configure(joint, {}));
  }),

  check('gravity can be changed', SPACE, (scene) => {
    const ball = scene.add(circle(1));
    scene.world.configure({ ...SPACE, gravity: { x: G, y: 0 } });
    scene.step(60);
    near('The speed after 1 s', ball.vx, G, 0.001);
  }),

  check('inBox finds each body once, of every type and layer, also before a step', SPACE, (scene) => {
    const inside = [
      scene.add([circle(1), box(1, 1)]),
      scene.add(circle(1, { sensor: true }), { x: 3, type: 'static' }),
      scene.add(circle(1, { layer: 0x80000000, mask: 0 }), { x: -3, type: 'kinematic' }),
      scene.add(circle(1, { layer: 0 }), { y: 3, asleep: true }),
    ];
    const outside = scene.add(circle(1), { x: 30 });
    const find = (): number[] => [...scene.world.bodies.inBox(-3, -3, 3, 3)].sort();
    same('What is in the box', find(), inside.map(({ handle }) => handle).sort());
    scene.world.bodies.setPose(outside.handle, 0, -3, 0);
    holds(find().includes(outside.handle), 'A body that was moved into the box is not found.');
  }),

  check('two worlds share nothing, and questions change nothing', EARTH, async (scene, engine) => {
    const twin = new Scene(await engine.createWorld(EARTH));
    const other = new Scene(await engine.createWorld({ ...SPACE, maxSpeed: 1 }));
    try {
      for (const each of [scene, twin, other]) addHeap(each);
      const disturb = (): void => {
        other.step();
        twin.world.touchPoints();
        twin.world.bodies.inBox(-9, -9, 9, 9);
      };
      holds(future(scene) === future(twin, disturb), 'The same scene had two futures.');
    } finally {
      twin.world.destroy();
      other.world.destroy();
    }
  }),

  check('a cleared world is empty, and plays as a new one does', EARTH, (scene) => {
    addHeap(scene);
    const first = future(scene);
    scene.clear();
    same('The number of [bodies, joints]', [scene.world.bodies.count, scene.world.joints.count], [0, 0]);
    addHeap(scene);
    holds(future(scene) === first, 'The same scene had another future after clear().');
  }),

  optionalCheck(
    'snapshot',
    'a snapshot, if offered, gives the same future to the bit, any number of times',
    EARTH,
    (scene, snapshot) => {
      addHeap(scene);
      scene.step(40);
      const restore = snapshot();
      const first = future(scene);
      for (const meddle of [() => scene.add(circle(3)), () => scene.clear()]) {
        meddle();
        restore();
        same('The number of [bodies, joints]', [scene.world.bodies.count, scene.world.joints.count], [13, 1]);
        holds(future(scene) === first, 'The future differs after a snapshot was put back.');
      }
    },
  ),

  optionalCheck(
    'memoryInUse',
    'memoryInUse, if offered, rises with bodies and is level while they come and go',
    EARTH,
    (scene, memoryInUse) => {
      const { world } = scene;
      const empty = memoryInUse();
      const terrain = chain([
        [-2, -0.4],
        [0, -0.5],
        [2, -0.4],
      ]);
      const churn = (rounds: number): number => {
        for (let round = 0; round < rounds; round++) {
          const balls = [0, 1, 2].map((x) => scene.add(circle(0.6), { x }));
          world.joints.anchors(scene.join('weld', balls[0], balls[1]));
          const ground = scene.add([terrain, { ...terrain, sensor: true }], { type: 'static' });
          world.joints.anchors(scene.join('wheel', ground, balls[2], { collide: true }));
          scene.step();
          world.touchPoints();
          world.bodies.inBox(0, 0, 1, 1);
          for (const body of [...balls, ground]) scene.remove(body);
        }
        return memoryInUse();
      };
      const warm = churn(50);
      // One lost block of 8 bytes a round would be 2,400.
      near('The growth in bytes over 300 rounds', churn(300) - warm, 0, 1000);
      for (let x = 0; x < 500; x++) scene.add(circle(0.1), { x });
      holds(memoryInUse() > Math.max(empty, warm), '500 more bodies take no memory.');
    },
  ),
];
