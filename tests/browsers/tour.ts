// Runs in each browser: opens every example in a frame, tries the features, and posts what it saw to the server.
import { FEATURES } from './features.ts';

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Draws frames that take no time, until nothing has been loading for a while. */
async function settle(page, rounds) {
  for (let calm = 0, tries = 0; calm < rounds && page.probe.errors.length === 0; tries++) {
    if (tries > 600) throw new Error('It did not start in 30 seconds.');
    await pause(50);
    page.probe.frame(0);
    const isRunning =
      page.checkedGames?.some((game) => game.isRunning) && page.document.querySelector('canvas');
    calm = isRunning && !page.probe.isLoading() ? calm + 1 : 0;
  }
}

function pictureOf(canvas) {
  const { width, height } = canvas;
  const copy = Object.assign(document.createElement('canvas'), { width, height });
  copy.getContext('2d').drawImage(canvas, 0, 0);
  return copy.toDataURL();
}

async function visit(name) {
  const frame = Object.assign(document.createElement('iframe'), { src: `${name}/`, width: 800, height: 600 });
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  const page = frame.contentWindow;
  try {
    await settle(page, 4);
    for (let step = 0; step < 6; step++) {
      page.probe.frame(70);
      await settle(page, 1);
    }
    await settle(page, 3);
    return { errors: [...page.probe.errors], picture: pictureOf(page.document.querySelector('canvas')) };
  } catch (error) {
    return { errors: [...page.probe.errors, `${error}`] };
  } finally {
    await Promise.all(page.checkedGames?.map((game) => game.destroy()) ?? []);
    frame.remove();
  }
}

const examples = {};
for (const name of new URLSearchParams(location.search).get('examples').split(','))
  examples[name] = await visit(name);
const features = {};
for (const [name, check] of Object.entries(FEATURES)) {
  const late = pause(20_000).then(() => Promise.reject(new Error('It took over 20 seconds.')));
  features[name] = await Promise.race([check(), late]).then(
    () => [],
    (error) => [`${error}`],
  );
}
await fetch('report', {
  method: 'POST',
  body: JSON.stringify({ agent: navigator.userAgent, examples, features }),
});
