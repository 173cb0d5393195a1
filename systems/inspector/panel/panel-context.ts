import type { ReplayGuard } from '../replay-guard.ts';
import type { SettingOverrides } from './setting-overrides.ts';

/** What the parts of one open panel share. */
export interface PanelContext {
  readonly guard: ReplayGuard;
  readonly overrides: SettingOverrides;
  /** Does what a control asks, shows the result at once, and shows the error if it fails. */
  attempt(action: () => unknown): void;
}
