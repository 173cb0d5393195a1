import type { Edits } from '../edits.ts';
import type { Loans } from './loans.ts';

/** What the parts of one open panel share. */
export interface Desk {
  readonly edits: Edits;
  readonly loans: Loans;
  /** Does what a control asks, shows the result at once, and shows the error if it fails. */
  attempt(action: () => unknown): void;
}
