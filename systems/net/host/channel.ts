import type { Command } from '../../../src/index.ts';
import type { Codec } from '../codecs/codec.ts';
import type { InputMessage } from '../protocol/messages.ts';
import type { NetError } from '../transports/net-error.ts';

/** A connection that has said hello, as a feed sees it. */
export interface Client {
  readonly player: number;
  readonly codec: Codec;
  /** The whole state may be larger than the limit on a client's backlog by itself, so it is counted apart. */
  send(bytes: Uint8Array, isWholeState?: boolean): void;
  /** Checks commands that the client has sent, and returns those to play. It throws a `NetError`. */
  accept(commands: InputMessage['commands']): Command[];
  end(reason: NetError): void;
}

/** What a feed keeps for one connection. */
export interface Channel {
  /** Sends the welcome. */
  begin(): void;
  /** It throws a `NetError` if the client is to be dropped. */
  receive(message: InputMessage): void;
  /** The client's commands for the step that is about to run. */
  take(): Command[];
  close(): void;
}

/** Serves all the clients of one kind of controller. */
export interface Feed {
  /** It throws a `NetError` if it cannot serve the client. */
  open(client: Client): Channel;
}
