import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { readResults, writeOutput } from '../harness/node/results-on-disk.ts';
import { stringifyResults } from '../harness/parse-results.ts';
import type { Environment, Results } from '../harness/results-file.ts';
import type { PageFigures } from '../report/write-page.ts';

/** The finished parts of a long run: a results file for each scene, and a Markdown file for each other table. */
export class PartsFolder {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  /** Whether there is a part of this name. */
  has(name: string): boolean {
    return this.#filesOf(name).some((file) => existsSync(file));
  }

  /** The results of one part, if it has any. */
  results(name: string): Results | undefined {
    const [file] = this.#filesOf(name);
    return existsSync(file) ? readResults(file) : undefined;
  }

  write(name: string, part: Results | string): void {
    const [json, markdown] = this.#filesOf(name);
    mkdirSync(this.path, { recursive: true });
    if (typeof part === 'string') writeOutput(markdown, part);
    else writeOutput(json, stringifyResults(part));
  }

  remove(name: string): void {
    for (const file of this.#filesOf(name)) rmSync(file, { force: true });
  }

  /** The named parts, or all, as one run with the date of the oldest. It throws if their machines differ. */
  figures(names?: string[]): PageFigures {
    const files = readdirSync(this.path)
      .map((file) => ({ ...parse(file), path: join(this.path, file) }))
      .filter(({ name }) => names?.includes(name) ?? true);
    const parts = files
      .filter(({ ext }) => ext === '.json')
      .map(({ name, path }) => ({ name, ...readResults(path) }))
      .sort((a, b) => a.date.localeCompare(b.date));
    const first = parts.find(({ tables }) => tables.length > 0);
    if (!first) throw new Error(`"${this.path}" holds no scene's results. Run npm run bench:all.`);
    const stranger = parts.find(
      ({ tables, environment }) =>
        tables.length > 0 && machineOf(environment) !== machineOf(first.environment),
    );
    if (stranger) {
      throw new Error(
        `${first.name} and ${stranger.name} were measured on different machines or browsers. Run npm run bench:all -- --again.`,
      );
    }
    const versions = Object.assign({}, ...parts.map(({ environment }) => environment.versions));
    const results = {
      ...first,
      environment: { ...first.environment, versions },
      tables: parts.flatMap(({ tables }) => tables),
      verdicts: parts.flatMap(({ verdicts }) => verdicts),
      capacities: parts.flatMap(({ capacities }) => capacities),
      sizes: parts.flatMap(({ sizes }) => sizes),
    };
    const extras = files.filter(({ ext }) => ext === '.md');
    return { results, extras: new Map(extras.map(({ name, path }) => [name, readFileSync(path, 'utf8')])) };
  }

  #filesOf(name: string): string[] {
    return ['json', 'md'].map((extension) => join(this.path, `${name}.${extension}`));
  }
}

const machineOf = ({ host, renderer, cpu, cores, os }: Environment): string =>
  [host, renderer, cpu, cores, os].join();
