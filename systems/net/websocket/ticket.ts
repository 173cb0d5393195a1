/** The parts of a WebSocket connection's ticket. */
export interface Ticket {
  readonly room: string;
  /** It stays the same for as long as the seat is kept, so it still works after an attempt whose answer was lost. */
  readonly secret: string;
  /** The `publicAddress` of the process that has the room, if it has one. */
  readonly address: string;
}

export const ticketToText = ({ room, secret, address }: Ticket): string => `${room} ${secret} ${address}`;

export function ticketFromText(text: string): Ticket {
  const [room, secret = '', address = ''] = text.split(' ');
  return { room, secret, address };
}
