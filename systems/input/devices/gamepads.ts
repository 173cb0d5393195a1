import { PAD_BUTTONS, type Report, STICKS } from '../sources.ts';
import { reportStick } from './stick.ts';

/** A worn trigger rests a little above zero. */
const TRIGGER_DEAD_ZONE = 0.05;

function connectedPads(): readonly (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // An insecure page lacks the method, and a permissions policy may forbid it.
    return [];
  }
}

const isUsable = (pad: Gamepad | null | undefined): pad is Gamepad =>
  !!pad?.connected && pad.mapping === 'standard';

/** Polls the gamepads. A new one takes the lowest free seat, and the others keep theirs when one is unplugged. */
export class Gamepads {
  /** The browser's index of the gamepad in each seat. */
  readonly seats: (number | undefined)[] = [];
  readonly #report: Report;
  readonly #deadZone: number;

  constructor(report: Report, deadZone: number) {
    this.#report = report;
    this.#deadZone = deadZone;
  }

  poll(): void {
    const { seats } = this;
    const pads = connectedPads();
    for (const [seat, index] of seats.entries()) {
      if (index === undefined || isUsable(pads[index])) continue;
      seats[seat] = undefined;
      this.#read(undefined, seat);
    }
    for (const [index, pad] of pads.entries()) {
      if (!isUsable(pad)) continue;
      if (!seats.includes(index))
        seats[seats.includes(undefined) ? seats.indexOf(undefined) : seats.length] = index;
      this.#read(pad, seats.indexOf(index));
    }
  }

  #read(pad: Gamepad | undefined, seat: number): void {
    const report: Report = (source, value) => this.#report(source, value, seat);
    for (const [index, source] of PAD_BUTTONS.entries()) {
      const value = pad?.buttons[index]?.value ?? 0;
      report(source, value > TRIGGER_DEAD_ZONE ? Math.min(value, 1) : 0);
    }
    for (const [stick, directions] of STICKS.entries()) {
      reportStick(
        report,
        directions,
        pad?.axes[stick * 2] || 0,
        pad?.axes[stick * 2 + 1] || 0,
        this.#deadZone,
      );
    }
  }
}
