import { checkPositive } from '../../../src/for-plugins.ts';
import { rejectUnknownOptions } from '../../../src/plugin-kit/index.ts';

/** The most that a host accepts from one client. */
export interface HostLimits {
  /** The largest message. The default is 2,048. */
  readonly messageBytes: number;
  /** The default is twice the step rate. */
  readonly messagesPerSecond: number;
  /** The default is four times the step rate. */
  readonly commandsPerSecond: number;
  /** How much may wait to be sent to a client that does not read. The default is 1 MiB. */
  readonly backlogBytes: number;
  /** How long a new connection may take to say hello. The default is 5. */
  readonly helloSeconds: number;
  /** How long the seat of a lost client is kept. The default is 30. */
  readonly reconnectSeconds: number;
}

export const MESSAGE_BYTES = 2048;

/** Checks the limits that are given, and fills in the rest. */
export function limitsFor(stepRate: number, given: Partial<HostLimits> = {}): HostLimits {
  const limits = {
    messageBytes: MESSAGE_BYTES,
    messagesPerSecond: 2 * stepRate,
    commandsPerSecond: 4 * stepRate,
    backlogBytes: 2 ** 20,
    helloSeconds: 5,
    reconnectSeconds: 30,
  };
  rejectUnknownOptions('limits', given, Object.keys(limits));
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    checkPositive(`limits.${name}`, value);
    limits[name as keyof HostLimits] = value;
  }
  return limits;
}
