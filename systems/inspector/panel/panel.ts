import type { Entity, PluginContext } from '../../../src/index.ts';
import type { PhysicsApi } from '../../physics/index.ts';
import type { RenderApi } from '../../render/index.ts';
import { element, messageOf, type Widget } from '../element.ts';
import { entityEditor } from '../entities/entity-editor.ts';
import { entityList } from '../entities/entity-list.ts';
import { createSelection } from '../entities/selection.ts';
import { ReplayGuard } from '../replay-guard.ts';
import { frameGraph } from './frame-graph.ts';
import type { PanelContext } from './panel-context.ts';
import { physicsTab } from './physics-tab.ts';
import { recordingNotice } from './recording-notice.ts';
import { resourcesTab } from './resources-tab.ts';
import { SettingOverrides } from './setting-overrides.ts';
import { createShadowRoot, titleBar } from './shadow-root.ts';
import { systemsTab } from './systems-tab.ts';
import { createTabs } from './tabs.ts';
import { timeControls } from './time-controls.ts';
import { Timings } from './timings.ts';

/** On a timer and not in frames, so that the panel also works on a game that is stopped. */
const REFRESH_MS = 125;

type CanvasTools = typeof import('../canvas/index.ts');

/** An open panel. */
export interface Panel {
  readonly selected: Entity | undefined;
  select(entity: Entity): void;
  close(): void;
}

/** Fetches what this game's panel needs, and returns the function that opens it. */
export async function loadPanel(context: PluginContext): Promise<(onClose: () => void) => Panel> {
  const tools = context.findPlugin('render') ? await import('../canvas/index.ts') : undefined;
  return (onClose) => openPanel(context, tools, onClose);
}

function group(className: string, ...widgets: readonly Widget[]): Widget {
  return {
    root: element('div', { className }, ...widgets.map(({ root }) => root)),
    refresh() {
      for (const widget of widgets) widget.refresh();
    },
  };
}

function openPanel(context: PluginContext, tools: CanvasTools | undefined, onClose: () => void): Panel {
  const { game, world, ticker, findPlugin } = context;
  const closing = new AbortController();
  const { signal } = closing;
  const [guard, overrides] = [new ReplayGuard(context), new SettingOverrides()];
  const problem = element('p', { className: 'problem', role: 'alert' });

  const attempt = async (action: () => unknown): Promise<void> => {
    problem.textContent = '';
    try {
      const result = action();
      refresh();
      await result;
    } catch (error) {
      problem.textContent = messageOf(error);
    }
    refresh();
  };
  const panel: PanelContext = { guard, overrides, attempt };
  const selection = createSelection(() => {
    tabs.show('Entities');
    canvas?.refresh();
  });

  const [render, physics] = [findPlugin<RenderApi>('render'), findPlugin<PhysicsApi>('physics')];
  const canvas = render && tools?.canvasTools(world, render, selection, signal);
  const overlay = render && physics && tools?.overlayOf(context, signal);
  const timings = new Timings(game, () => canvas?.refresh());
  const tabs = createTabs({
    Entities: group('page', entityList(world, selection), entityEditor(context, selection, guard)),
    Resources: resourcesTab(context, guard),
    Systems: systemsTab(ticker, timings, panel),
    ...(physics && { Physics: physicsTab(physics, overlay, panel) }),
  });
  const parts = [
    timeControls(game, panel),
    frameGraph(ticker, timings),
    tabs,
    recordingNotice(ticker, panel),
  ];
  const body = group('page', ...parts);

  const refresh = (): void => {
    if (signal.aborted) return;
    body.refresh();
    canvas?.refresh();
  };

  const bar = titleBar(canvas ? [canvas.button] : [], onClose);
  const aside = element('aside', { ariaLabel: 'Inspector' }, bar, body.root, problem);
  createShadowRoot(signal).append(...(canvas ? [canvas.root] : []), aside);
  const removeSystem = context.addSystem(timings);
  const timer = setInterval(refresh, REFRESH_MS);
  refresh();

  return {
    get selected() {
      return world.isAlive(selection.entity) ? selection.entity : undefined;
    },
    select: selection.choose,
    close() {
      clearInterval(timer);
      removeSystem();
      const wasRecording = guard.replay?.isRecording;
      overrides.restore();
      closing.abort();
      if (wasRecording && !guard.replay?.isRecording)
        console.warn('The recording was stopped: closing the inspector switched a system back.');
    },
  };
}
