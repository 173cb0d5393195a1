import type { SystemStatus, Ticker } from '../../../src/index.ts';
import { element, setText, type Widget, widgetList } from '../element.ts';
import { switchControl } from '../fields/controls.ts';
import type { PanelContext } from './panel-context.ts';
import type { Timings } from './timings.ts';

const priorityText = (priority: number): string =>
  Math.abs(priority) < 1e9 ? String(priority) : priority > 0 ? 'first' : 'last';

/** The systems in running order, each with a switch, its priority and its times. */
export function systemsTab(
  ticker: Ticker,
  timings: Timings,
  { guard, overrides, attempt }: PanelContext,
): Widget {
  const listed = (): SystemStatus[] => ticker.systems.filter(({ system }) => system !== timings);
  const costOf = (status: SystemStatus): number => {
    const { stepMs, frameMs } = timings.meanOf(status);
    return status.enabled ? stepMs + frameMs : 0;
  };
  let total = 0;

  const row = (status: SystemStatus): Widget => {
    const { system, name, priority } = status;
    const enable = (isOn: boolean): void => {
      if (!ticker.systems.includes(status)) return;
      // A replay that began since the switch was thrown needs the system back, so that is never refused.
      if (system.step && !(guard.replay?.playback && overrides.has(status))) guard.beforeEdit();
      ticker.enable(system, isOn);
    };
    const toggle = switchControl({
      label: `Run ${name}`,
      commit: (read) => attempt(() => overrides.set(status, read() === true, () => status.enabled, enable)),
    });
    const [step, frame] = [element('td', { className: 'step' }), element('td', { className: 'frame' })];
    const label = element('td', { title: name }, element('label', {}, ...toggle.parts, name));
    const root = element('tr', {}, label, element('td', {}, priorityText(priority)), step, frame);
    return {
      root,
      refresh() {
        const { stepMs, frameMs } = timings.meanOf(status);
        toggle.show(status.enabled);
        setText(step, system.step && status.enabled ? stepMs.toFixed(2) : '');
        setText(frame, system.frame && status.enabled ? frameMs.toFixed(2) : '');
        root.classList.toggle('off', !status.enabled);
        root.style.setProperty('--share', `${total > 0 ? (100 * costOf(status)) / total : 0}%`);
      },
    };
  };

  const rows = widgetList(element('tbody'), listed, row);
  const titles = ['System', 'Priority', 'Step ms', 'Frame ms'].map((title) => element('th', {}, title));
  const table = element('table', {}, element('thead', {}, element('tr', {}, ...titles)), rows.root);
  return {
    root: element('div', { className: 'scroll' }, table),
    refresh() {
      total = listed().reduce((sum, status) => sum + costOf(status), 0);
      rows.refresh();
    },
  };
}
