// What a host and a `rollback` client say to each other. It travels inside the four messages of `messages.ts`, so
// every codec carries it, also one that a user wrote for snapshots alone.
//
// Time is counted in the host's steps since it began to host. Unlike `game.tick`, that count never jumps.
// The client sends `input`: commands with the step to play them in, no commands as a ping, or `REPAIR` alone.

import { toBase64 } from '../../../src/for-plugins.ts';
import type { HostMessage, Snapshot, SnapshotMessage, WelcomeMessage } from './messages.ts';

/** The `wire` in the hello of a `rollback` client. A host that lacks these messages refuses it. */
export const ROLLBACK_WIRE = { player: 101, spectator: 102 } as const;

/** The name of the command by which a client asks for the host's state. */
export const REPAIR = 'bolide: repair';

/** A command may be meant for a step this many seconds ahead of the host, and no further. */
export const MAX_LEAD_SECONDS = 5;

/** How the host runs its game, and how often it speaks. */
export interface HostTerms {
  /** What the physics plugin needs beside a save, or null if the game has none. */
  readonly physics: unknown;
  /** The most steps between two `steps` messages. */
  readonly sendEvery: number;
  /** The state is hashed before each step whose number is a multiple of this. */
  readonly hashEvery: number;
}

/** The host's state before `step`. It is the first message of each connection, and the answer to `REPAIR`. */
export interface StateMessage {
  readonly kind: 'state';
  readonly step: number;
  readonly save: Uint8Array;
  readonly terms: HostTerms;
}

/** The commands of the steps from `step` on, which follow those of the message before. */
export interface StepsMessage {
  readonly kind: 'steps';
  readonly step: number;
  /** One for each step: see `command-rows.ts`. */
  readonly rows: readonly (readonly unknown[])[];
  /** How many of this client's messages with commands those steps have played. */
  readonly played: number;
  /** The hash for the one of those steps that has one, if any. */
  readonly hash: string | undefined;
}

/** The answer to a ping. `step` is the earliest in which a command that came with the ping could have been played. */
export interface PongMessage {
  readonly kind: 'pong';
  readonly step: number;
}

export type RollbackMessage = StateMessage | StepsMessage | PongMessage;

const KINDS = ['state', 'steps', 'pong'] as const;

function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function rowsOf(message: RollbackMessage): (readonly unknown[])[] {
  const kind = KINDS.indexOf(message.kind);
  if (message.kind === 'pong') return [[kind]];
  if (message.kind === 'state') return [[kind, toBase64(message.save), message.terms]];
  return [[kind, message.played, ...(message.hash ? [message.hash] : [])], ...message.rows];
}

/** The first row says what the message is. */
const asSnapshot = (message: RollbackMessage): Snapshot => [message.step, [], [], rowsOf(message), [], []];

export const wrapWelcome = (player: number, stepRate: number, state: StateMessage): WelcomeMessage => ({
  type: 'welcome',
  player,
  stepRate,
  snapshot: asSnapshot(state),
});

export const wrap = (message: RollbackMessage): SnapshotMessage => ({
  type: 'snapshot',
  snapshot: asSnapshot(message),
  acks: [],
});

const isPositive = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) > 0;

/** Throws for a message that `wrap` or `wrapWelcome` did not make. */
export function unwrap({ snapshot: [step, , , [head = [], ...rows]] }: HostMessage): RollbackMessage {
  const [index, first, second] = head;
  const kind = KINDS[index as number];
  if (kind === 'pong') return { kind, step };
  if (kind === 'steps' && typeof first === 'number')
    return { kind, step, rows, played: first, hash: typeof second === 'string' ? second : undefined };
  const terms: HostTerms = Object(second);
  if (
    kind === 'state' &&
    typeof first === 'string' &&
    isPositive(terms.sendEvery) &&
    isPositive(terms.hashEvery)
  )
    return { kind, step, save: fromBase64(first), terms };
  throw new Error('it is not for a rollback client');
}
