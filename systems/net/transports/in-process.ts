import type { Host } from '../host/host.ts';
import type { Guest, Link } from '../host/link.ts';
import { NetError } from './net-error.ts';
import type { Transport } from './transport.ts';

/** A transport to a host in the same program. */
export interface InProcessTransport extends Transport {
  /** Breaks every connection made with this transport, as a network would. The seats are kept. */
  cut(): void;
}

/**
 * Connects to a host in the same program, for tests and local play. Bytes arrive at once, so a test that steps
 * both games by hand never waits.
 */
export function inProcess(host: Host, user?: string): InProcessTransport {
  const seats = new Map<string, { guest: Guest; cut(): void }>();
  let tickets = 0;

  return {
    async connect(receiver, oldTicket) {
      const ticket = String(++tickets);
      let isOpen = true;
      const shut = (reason: NetError): void => {
        if (!isOpen) return;
        isOpen = false;
        receiver.onClose(reason);
      };
      const link: Link = {
        role: receiver.role,
        backlog: 0,
        send: (bytes) => receiver.onMessage(bytes),
        end(reason) {
          seats.delete(ticket);
          shut(reason);
        },
      };

      const kept = oldTicket === undefined ? undefined : seats.get(oldTicket);
      if (oldTicket !== undefined) {
        if (!kept) throw new NetError('expired', 'The seat is no longer kept; join again.');
        seats.delete(oldTicket);
        kept.cut();
        kept.guest.resume(link);
      }
      const guest = kept?.guest ?? host.admit(link, user);
      const cut = (): void => {
        if (isOpen) guest.lose();
        shut(new NetError('lost', 'The connection was cut.'));
      };
      seats.set(ticket, { guest, cut });

      return {
        room: host.room,
        ticket,
        send(bytes) {
          if (isOpen) guest.receive(bytes);
        },
        close() {
          if (!isOpen) return;
          isOpen = false;
          guest.leave();
        },
      };
    },
    cut() {
      for (const seat of [...seats.values()]) seat.cut();
    },
  };
}
