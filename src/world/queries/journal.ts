import type { Entity } from '../entities/entity.ts';
import { SlotSet } from '../entities/slot-set.ts';

/** Who entered and who left a query over some stretch of time. */
export interface Changes {
  entered: SlotSet;
  exited: Entity[];
}

export const noChanges = (): Changes => ({ entered: new SlotSet(), exited: [] });

/** A query's changes, gathered on an open page while readers see the last sealed one. */
export class Journal {
  open: Changes = noChanges();
  sealed: Changes = noChanges();

  enter(slot: number): void {
    this.open.entered.add(slot);
  }

  /** An entity that came and went on one page leaves no trace. */
  exit(slot: number, entity: Entity): void {
    if (!this.open.entered.delete(slot)) this.open.exited.push(entity);
  }

  seal(): void {
    const spare = this.sealed;
    spare.entered.clear();
    if (spare.exited.length > 0) spare.exited = [];
    this.sealed = this.open;
    this.open = spare;
  }
}
