// All that a client and a host say to each other. Every message is plain data, so any codec can carry it.

/** The version of these messages and of a snapshot's layout. */
export const WIRE_VERSION = 1;

/** What a client says of its protocol, for the host to compare with its own. */
export interface Greeting {
  readonly wire: number;
  readonly name: string;
  readonly version: number;
  /** A digest of all that the protocol lists. */
  readonly shape: string;
}

/** A client's first message on each connection. */
export interface HelloMessage extends Greeting {
  readonly type: 'hello';
}

/** What one step of a client asks. It is also sent empty, four times a second, to keep the two clocks in step. */
export interface InputMessage {
  readonly type: 'input';
  /** The client's own count of its steps. */
  readonly step: number;
  readonly commands: readonly { readonly name: string; readonly values: object }[];
}

/** How a world changed since the snapshot before or, if it is a full one, since it was empty. */
export type Snapshot = readonly [
  tick: number,
  /** Slots. */
  despawned: readonly number[],
  /** Handles. */
  spawned: readonly number[],
  /** For each component of the protocol, its rows: see `replication/rows.ts`. */
  components: readonly (readonly unknown[])[],
  /** A resource's place in the protocol, the properties that changed, and the names of those that went. */
  resources: readonly (readonly [index: number, changed: object, removed: readonly string[]])[],
  /** An event's place in the protocol, and its payload. */
  events: readonly (readonly [index: number, payload: unknown])[],
];

/** How far a snapshot has got with a player: the step of theirs that it matches, and their last input in it. */
export type Ack = readonly [player: number, step: number, input: number];

/** The first message of each connection, a reconnection included. */
export interface WelcomeMessage {
  readonly type: 'welcome';
  readonly player: number;
  readonly stepRate: number;
  /** A full one. */
  readonly snapshot: Snapshot;
}

/** The same for every client of a room, so it is encoded once. It is sent even if nothing changed. */
export interface SnapshotMessage {
  readonly type: 'snapshot';
  readonly snapshot: Snapshot;
  readonly acks: readonly Ack[];
}

/** What a client sends. */
export type ClientMessage = HelloMessage | InputMessage;

/** What a host sends. */
export type HostMessage = WelcomeMessage | SnapshotMessage;
