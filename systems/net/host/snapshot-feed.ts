import type { Runtime } from '../../../src/index.ts';
import type { Codec } from '../codecs/codec.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { SnapshotMessage } from '../protocol/messages.ts';
import { InputQueue } from '../replication/input-queue.ts';
import { Replicator } from '../replication/replicator.ts';
import type { Channel, Client, Feed } from './channel.ts';

/** Serves `remote` clients: it sends them what has changed in the world. */
export class SnapshotFeed implements Feed {
  readonly #game: Runtime;
  readonly #replicator: Replicator;
  readonly #inputs = new Map<Client, InputQueue>();

  constructor(game: Runtime, protocol: Protocol) {
    this.#game = game;
    this.#replicator = new Replicator(game, protocol);
  }

  open(client: Client): Channel {
    const game = this.#game;
    const { player, codec } = client;
    const { stepRate } = game.ticker;
    const welcome = codec.encode({ type: 'welcome', player, stepRate, snapshot: this.#replicator.full() });
    const inputs = new InputQueue(player, stepRate);
    this.#inputs.set(client, inputs);
    return {
      begin: () => client.send(welcome, true),
      receive: ({ step, commands }) => inputs.put(step, client.accept(commands), game.tick),
      take: () => inputs.take(game.tick),
      close: () => void this.#inputs.delete(client),
    };
  }

  /** Sends what has changed to every client, encoded once for each codec in use. */
  broadcast(): void {
    const acks = Array.from(this.#inputs.values(), (inputs) => inputs.ack(this.#game.tick)).filter(
      (ack) => ack !== undefined,
    );
    const message: SnapshotMessage = { type: 'snapshot', snapshot: this.#replicator.delta(), acks };
    const encoded = new Map<Codec, Uint8Array>();
    for (const client of this.#inputs.keys()) {
      const bytes = encoded.get(client.codec) ?? client.codec.encode(message);
      encoded.set(client.codec, bytes);
      client.send(bytes);
    }
  }

  stop(): void {
    this.#replicator.stop();
  }
}
