// Loads the files named in the page's query, draws them, and writes what came of each into the title.

import { createRuntime } from 'bolide';
import { Position, Svg } from 'bolide/components';
import { render } from 'bolide/render';
import { svg } from 'bolide/svg';

const game = await createRuntime({ plugins: [render({ width: 64, height: 64 }), svg()] });
const entities = new URLSearchParams(location.search)
  .getAll('file')
  .map((source) => game.world.spawn(Position({ x: 32, y: 32 }), Svg({ source })));
await game.svg.ready().catch(() => {});
game.frame(0);
document.title = JSON.stringify(entities.map((entity) => game.svg.inspect(entity)));
