import { asBuiltIn } from '../../src/for-plugins.ts';
import { data, defineCommand, defineResource } from '../../src/index.ts';

const ACTIONS = ['enter', 'overlay', 'leave', 'clear', 'cancel'] as const;

/** A change to the stack. `leave` with no scene takes the top one; `cancel` only ends a failed request. */
export interface Change {
  readonly action: (typeof ACTIONS)[number];
  readonly scene: string;
  /** The params, in a list that is empty if there are none: plain data has no undefined. */
  readonly params: readonly unknown[];
}

/**
 * How a change of scene, and so the moment at which its loading ended, reaches the simulation. The plugin sends it;
 * list it where commands are allowed by kind. `ticket` is 0, or that of the simulation's own request.
 */
export const ChangeScene = defineCommand('ChangeScene', {
  action: ACTIONS,
  scene: 'string',
  params: data<readonly unknown[]>([]),
  ticket: 'u32',
});

/** A change that the simulation has asked for. */
export interface Request extends Change {
  readonly ticket: number;
}

/** A scene on the stack. The ticket differs each time that a scene is entered. */
export type StackEntry = Request;

/** The scenes that affect play, from the bottom up, and the changes that wait: for the step's end, or for a load. */
export const SceneStack = asBuiltIn(
  defineResource<{ visits: StackEntry[]; requests: Request[]; tickets: number }>('SceneStack', {
    visits: [],
    requests: [],
    tickets: 0,
  }),
);

/** A change with its params checked and copied. */
export function changeOf(action: Change['action'], scene = '', params?: unknown): Change {
  const { values } = ChangeScene({ params: params === undefined ? [] : [params] });
  return { action, scene, params: (values as Change).params };
}
