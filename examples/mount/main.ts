// `mount` draws a game in a container of an existing Pixi application, and `pixiDriver` joins its ticker.
import { cos, createRuntime, defineComponent, sin } from 'bolide';
import { Polygon, Position, Renderable } from 'bolide/components';
import { pixiDriver, render } from 'bolide/render';
import { Application, Container, Graphics } from 'pixi.js';

const app = new Application();
await app.init({ width: 800, height: 500, background: 0x0b1026, antialias: true });
document.querySelector('main')?.append(app.canvas);

const sky = new Graphics();
for (let i = 0; i < 90; i++) sky.circle((i * i * 37) % 800, (i * 211) % 500, 1 + (i % 2) / 2).fill(0x6f7bb5);
const planet = new Graphics().circle(400, 250, 84).fill(0x25408f).circle(400, 250, 72).fill(0x4cc9f0);
const stage = new Container();
app.stage.addChild(sky, stage, planet);

const game = await createRuntime({
  driver: pixiDriver(app.ticker),
  plugins: [render({ mount: { renderer: app.renderer, stage } })],
});
const { world } = game;
const Orbit = defineComponent('Orbit', { radius: 'f32', angle: 'f64' });
for (let i = 0; i < 700; i++) {
  const fill = [0xffc857, 0xff8c61, 0xfff1d0][i % 3];
  const orbit = Orbit({ radius: 170 + i / 4, angle: i * i });
  world.spawn(orbit, Position(), Polygon({ sides: 5, radius: 1.5 + (i % 4) }), Renderable({ fill }));
}

const rocks = world.select({ orbit: Orbit, position: Position });
game.ticker.add({
  name: 'orbit',
  step() {
    for (const { orbit, position } of rocks) {
      orbit.angle += 1 / orbit.radius;
      position.x = 400 + orbit.radius * cos(orbit.angle);
      position.y = 250 + orbit.radius * sin(orbit.angle) * 0.6;
    }
  },
});
game.start();
