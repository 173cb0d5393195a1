import { record, verify } from './asteroids-match.ts';
import { recordMachines, verifyMachines } from './machines-match.ts';

Object.assign(globalThis, { record, verify, recordMachines });

async function verifyAll() {
  const verdicts = {};
  for (const [name, match] of Object.entries(await (await fetch('/matches')).json())) {
    verdicts[name] = await (name === 'Asteroids' ? verify(match) : verifyMachines(match.file));
  }
  return verdicts;
}

// A browser that nothing drives fetches the replays itself, and posts what came of them.
if (location.search === '?verify') {
  const verdicts = await verifyAll().catch((error) => ({ error: `${error}\n${error.stack}` }));
  await fetch('/result', { method: 'POST', body: JSON.stringify({ verdicts, agent: navigator.userAgent }) });
}
