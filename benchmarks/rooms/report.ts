import { PLAYERS, STEP_RATE } from './crowd.ts';
import type { Work } from './meter.ts';
import type { Outcome } from './run-trial.ts';

const STEPS_TO_A_SNAPSHOT = 3;
/** A room keeps up if it makes this share of its steps. */
const KEPT_UP = 0.99;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);
const total = ({ work }: Outcome, of: keyof Work): number => sum(work.map((room) => room[of]));
const fewestSteps = ({ work }: Outcome): number => Math.min(...work.map(({ steps }) => steps));
const perRoomSecond = (of: keyof Work) => (outcome: Outcome) =>
  total(outcome, of) / outcome.work.length / outcome.seconds;
const perStep = (of: keyof Work) => (outcome: Outcome) => total(outcome, of) / total(outcome, 'steps');
const kilobytes =
  (way: 'down' | 'up') =>
  ({ traffic, seconds }: Outcome) =>
    traffic.map((socket) => socket[way] / seconds / 1000);
const mean = (numbers: readonly number[]): number => sum(numbers) / numbers.length;

const ROWS: readonly [label: string, digits: number, read: (outcome: Outcome) => number][] = [
  ['server CPU, % of a core', 0, ({ cpuSeconds, seconds }) => (100 * cpuSeconds) / seconds],
  ['event loop busy, %', 0, ({ busy }) => 100 * busy],
  // By the steps made, so that a server that falls behind gets no credit for those that it skipped.
  ['rooms per core', 0, (outcome) => total(outcome, 'steps') / STEP_RATE / outcome.cpuSeconds],
  ['steps a second, slowest room', 1, (outcome) => fewestSteps(outcome) / outcome.seconds],
  ['event loop turn, 99th percentile, ms', 1, ({ stallMs }) => stallMs],
  ['KB/s to a client, mean', 2, (outcome) => mean(kilobytes('down')(outcome))],
  ['KB/s to a client, most', 2, (outcome) => Math.max(...kilobytes('down')(outcome))],
  ['KB/s from a client, mean', 2, (outcome) => mean(kilobytes('up')(outcome))],
  ['resident MB with no room', 0, ({ idleBytes }) => idleBytes / 1e6],
  ['resident MB', 0, ({ residentBytes }) => residentBytes / 1e6],
  ['entities in a room', 1, perStep('entities')],
  ['ships in a room', 1, perStep('ships')],
  ['commands a second in a room', 1, perRoomSecond('commands')],
  ['shots a second in a room', 1, perRoomSecond('shots')],
  ['hits a second in a room', 1, perRoomSecond('hits')],
  ['clients CPU, % of a core', 0, ({ clientCpuSeconds, seconds }) => (100 * clientCpuSeconds) / seconds],
];

/** The ways in which the work was not done. With any, the figures mean nothing. */
export function faultsOf(outcome: Outcome): string[] {
  const { trial, work, traffic, snapshots, pilotsSeen, errors } = outcome;
  const snapshotsDue = 0.9 * (fewestSteps(outcome) / STEPS_TO_A_SNAPSHOT);
  const checks = {
    'a room is missing': work.length === trial.rooms,
    'a socket is missing': traffic.length === trial.rooms * PLAYERS,
    'a room had no steering or no shots': work.every(({ commands, shots }) => commands > 0 && shots > 0),
    'nothing was hit': total(outcome, 'hits') > 0,
    'a client missed snapshots': snapshots.every((count) => count > snapshotsDue),
    'the whole client did not see every pilot': pilotsSeen === PLAYERS,
  };
  return [...errors, ...Object.entries(checks).flatMap(([fault, isFine]) => (isFine ? [] : [fault]))];
}

/** A column for each trial, as text for a terminal. */
export function formatOutcomes(outcomes: readonly Outcome[]): string {
  const row = (label: string, cell: (outcome: Outcome) => string): string =>
    label.padEnd(38) + outcomes.map((outcome) => cell(outcome).padStart(14)).join('');
  const keptUp = (outcome: Outcome): boolean => fewestSteps(outcome) >= KEPT_UP * STEP_RATE * outcome.seconds;
  return [
    row('engine, rooms', ({ trial }) => `${trial.engine}, ${trial.rooms}`),
    ...ROWS.map(([label, digits, read]) => row(label, (outcome) => read(outcome).toFixed(digits))),
    row(`every room kept ${STEP_RATE} Hz`, (outcome) => (keptUp(outcome) ? 'yes' : 'NO')),
    row('the work was done', (outcome) => (faultsOf(outcome).length === 0 ? 'yes' : 'NO')),
  ].join('\n');
}
