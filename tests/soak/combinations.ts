/** Plays the seeds of a range such as `1-2000`, or a single seed. Every fifth uses raw columns. Returns a line for each that fails. */
export async function soakCombinations(seeds = '1-2000'): Promise<string[]> {
  const [first, last = first] = seeds.split('-').map(Number);
  if (!/^\d+(-\d+)?$/.test(seeds) || last < first)
    return [`SEEDS is "${seeds}"; give a seed or a range, such as 1-2000.`];
  console.log(`Seeds ${first} to ${last} of the combinations`);
  // Loaded late, so that it is not in the heap that the other parts weigh.
  const { Driver, describeFailure } = await import('../combinations/driver.ts');
  const { FEATURES } = await import('../combinations/features/index.ts');
  const { rawColumns } = await import('../combinations/features/raw-columns.ts');
  const drivers = [await Driver.create(), await Driver.create([...FEATURES, rawColumns])];
  const faults: string[] = [];
  for (let seed = first; seed <= last; seed++) {
    // Shrinking takes a while, and many failures tend to share a cause.
    const shrinks = faults.length < 3;
    const failure = await drivers[seed % 5 === 0 ? 1 : 0].trySeed(seed, shrinks);
    if (!failure) continue;
    if (failure.knownFault) {
      console.log(`  Seed ${seed} meets a known fault. ${failure.knownFault}.`);
      continue;
    }
    if (shrinks) console.log(describeFailure(failure));
    faults.push(`Seed ${seed}: ${failure.error.message.split('\n')[0]}`);
  }
  for (const driver of drivers) await driver.destroy();
  return faults;
}
