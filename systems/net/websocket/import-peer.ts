/** Awaits the import of optional peers, and says what to install if one is missing. */
export async function importPeer<T>(loading: Promise<T>, user: string, packages: string): Promise<T> {
  try {
    return await loading;
  } catch (cause) {
    throw new Error(`${user} could not load Colyseus. If it is not installed: npm install ${packages}`, {
      cause,
    });
  }
}
