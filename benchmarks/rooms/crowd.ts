import { type Command, createRandom, createRuntime, type Runtime } from 'bolide';
import { binaryCodec, type Connection, type ControllerApi, remote, type Transport } from 'bolide/net';
import { webSocket } from 'bolide/net/websocket';
import { Restart, Steer } from '../../examples/asteroids/sim/index.ts';
import { protocol } from '../../examples/co-op/protocol.ts';
import { Introduce } from '../../examples/co-op/sim/index.ts';

export const PLAYERS = 4;
export const STEP_RATE = 60;
/** How often a player's hands move, on average. */
const STEERS_A_SECOND = 6;
/** A real client that has nothing to say says so after this many steps. */
const SILENT_STEPS = 15;

/** A client with no world: it sends what a real one would, and counts what it gets. */
interface Player {
  readonly connection: Connection;
  readonly heard: { messages: number };
  lastStep: number;
}

/**
 * The players of all the rooms. The first is a whole remote game, to show that what the server sends makes a world.
 * The others repeat its greeting and decode nothing, so that they leave the machine to the server.
 */
export class Crowd {
  /** The whole game. */
  readonly witness: Runtime;
  /** Why clients lost their connections. */
  readonly errors: string[] = [];
  readonly #url: string;
  readonly #codec = binaryCodec();
  readonly #random = createRandom(1);
  readonly #players: Player[] = [];
  #hello: Uint8Array | undefined;

  private constructor(url: string, witness: Runtime) {
    this.#url = url;
    this.witness = witness;
  }

  /** Fills this many rooms. Each player sends inputs from the moment that they are seated. */
  static async gather(url: string, rooms: number): Promise<Crowd> {
    const crowd = new Crowd(url, await createRuntime({ seed: 1 }));
    try {
      await crowd.#fill((await crowd.#seatWitness()).room, PLAYERS - 1);
      for (let filled = 1; filled < rooms; filled++) await crowd.#fill(undefined, PLAYERS);
      return crowd;
    } catch (error) {
      await crowd.leave();
      throw error;
    }
  }

  /** How many messages each player but the witness has had so far. */
  get messages(): number[] {
    return this.#players.map(({ heard }) => heard.messages);
  }

  async leave(): Promise<void> {
    for (const { connection } of this.#players) connection.close();
    await this.witness.destroy();
  }

  async #seatWitness(): Promise<ControllerApi> {
    const transport: Transport = {
      connect: async (receiver, ticket) => {
        const connection = await webSocket(this.#url, { private: true }).connect(receiver, ticket);
        const send = (bytes: Uint8Array): void => {
          this.#hello ??= bytes;
          connection.send(bytes);
        };
        return { ...connection, send };
      },
    };
    const controller = await this.witness.addPlugin(remote({ protocol, transport, reconnectSeconds: 0 }));
    controller.on('error', ({ message }) => this.errors.push(message));
    this.witness.ticker.add({ name: 'crowd', step: ({ tick }) => this.#play(tick) });
    this.witness.start();
    await controller.joined;
    return controller;
  }

  async #fill(room: string | undefined, seats: number): Promise<void> {
    const heard = { messages: 0 };
    const connection = await webSocket(this.#url, { room, private: true, timeoutSeconds: 30 }).connect({
      onMessage: () => void heard.messages++,
      onClose: ({ message }) => void this.errors.push(message),
    });
    if (this.#hello) connection.send(this.#hello);
    const player = { connection, heard, lastStep: 0 };
    this.#players.push(player);
    this.#say(player, this.witness.tick, [Introduce({ name: `Player ${this.#players.length}` })]);
    if (seats > 1) await this.#fill(connection.room, seats - 1);
  }

  /** Fire is always held. The server refuses a `Restart` until the match is over, and then play goes on. */
  #choose(): Command[] {
    const random = this.#random;
    if (!random.chance(STEERS_A_SECOND / STEP_RATE)) return [];
    const steer = Steer({ turn: random.integer(-1, 1), thrust: random.chance(0.3), fire: true });
    return random.chance(0.05) ? [steer, Restart()] : [steer];
  }

  #play(step: number): void {
    for (const command of this.#choose()) this.witness.send(command);
    for (const player of this.#players) {
      const commands = this.#choose();
      if (commands.length > 0 || step - player.lastStep >= SILENT_STEPS) this.#say(player, step, commands);
    }
  }

  #say(player: Player, step: number, said: readonly Command[]): void {
    const commands = said.map(({ name, values }) => ({ name, values }));
    player.connection.send(this.#codec.encode({ type: 'input', step, commands }));
    player.lastStep = step;
  }
}
