/** Loads a package that only benchmarks need, or throws with the command that installs it. */
async function optionalPeer<Module>(
  name: string,
  purpose: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new Error(`Benchmarks need ${name} ${purpose}. Install it with: npm install --save-dev ${name}`, {
      cause,
    });
  }
}

/** Vite, which the user installs. */
export async function loadVite(): Promise<typeof import('vite')> {
  const vite = await optionalPeer('vite', 'to build a scene', () => import('vite'));
  if (Number.parseInt(vite.version, 10) >= 7) return vite;
  throw new Error(
    `Benchmarks need Vite 7 or later, and ${vite.version} is installed. Update it with: npm install --save-dev vite@latest`,
  );
}

/** Playwright, which the user installs. */
export const loadPlaywright = (): Promise<typeof import('playwright-core')> =>
  optionalPeer('playwright-core', 'to drive a browser', () => import('playwright-core'));
