/** Each way in which a connection fails or ends. */
export const NET_ERROR_CODES = [
  'unreachable',
  'lost',
  'ended',
  'version',
  'refused',
  'full',
  'no-room',
  'expired',
  'malformed',
  'flooding',
  'stalled',
] as const;

/** Why a connection failed or ended. Only after `'unreachable'` and `'lost'` is it worth trying again. */
export type NetErrorCode = (typeof NET_ERROR_CODES)[number];

/** A connection failed or ended. `code` is for the game to act on, and `message` for a person to read. */
export class NetError extends Error {
  override readonly name = 'NetError';
  readonly code: NetErrorCode;

  constructor(code: NetErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
