// One game, with its rules on this machine or on a server. It needs neither Colyseus nor Node.

export type {
  Confirmed,
  ControllerApi,
  ControllerSignals,
  ControllerState,
  Desync,
  Rollbacks,
} from './client/controller.ts';
export { type LocalOptions, local } from './client/local.ts';
export type { PredictOptions } from './client/prediction.ts';
export { type RemoteOptions, remote } from './client/remote.ts';
export { binaryCodec } from './codecs/binary-codec.ts';
export type { Codec, Message } from './codecs/codec.ts';
export { jsonCodec } from './codecs/json-codec.ts';
export { createHost, type Host } from './host/host.ts';
export type { HostOptions, Seat } from './host/host-options.ts';
export type { HostLimits } from './host/limits.ts';
export type { Guest, Link } from './host/link.ts';
export { defineProtocol, type Protocol, type ProtocolOptions } from './protocol/define-protocol.ts';
export { type Rounded, rounded } from './protocol/rounded.ts';
export { type RollbackOptions, rollback } from './rollback/rollback.ts';
export { type SyncTestOptions, syncTest } from './rollback/sync-test.ts';
export { type DelayOptions, delayed } from './transports/delayed.ts';
export { type InProcessTransport, inProcess } from './transports/in-process.ts';
export { NetError, type NetErrorCode } from './transports/net-error.ts';
export type { Connection, Receiver, Transport } from './transports/transport.ts';
