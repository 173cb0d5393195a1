import { record, verify } from './asteroids-match.ts';

Object.assign(globalThis, { record, verify });

// A browser that nothing drives fetches the replay itself, and posts what came of it.
if (location.search === '?verify') {
  const result = await fetch('/replay')
    .then(async (response) => verify(new Uint8Array(await response.arrayBuffer())))
    .catch((error) => ({ error: `${error}\n${error.stack}` }));
  await fetch('/result', { method: 'POST', body: JSON.stringify({ ...result, agent: navigator.userAgent }) });
}
