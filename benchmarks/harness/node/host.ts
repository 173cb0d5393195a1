import type { PageReply, PageRequest } from '../../page/handle-request.ts';
import type { Environment } from '../results-file.ts';

/** Where built scenes run: a browser, or Node. */
export interface Host {
  readonly environment: Pick<Environment, 'host' | 'renderer' | 'software'>;
  /**
   * Asks a fresh page or process, loaded from this folder of the bundle. An abort ends it and rejects. `takeTurn`
   * answers a job that takes turns.
   */
  ask(
    folder: string,
    request: PageRequest,
    signal: AbortSignal,
    takeTurn?: () => Promise<void>,
  ): Promise<PageReply>;
  close(): Promise<void>;
}
