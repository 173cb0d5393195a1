import { Application, Graphics } from 'pixi.js';

const app = new Application();
await app.init({ width: 800, height: 600 });
document.body.append(app.canvas);
app.stage.addChild(new Graphics().regularPoly(400, 300, 40, 6).fill(0xff0000));
