import type { Action, Script } from './script.ts';

/** Plainer forms of an action. */
function* plainer(action: Action): Generator<Action> {
  if (action.do === 'edit' && action.when !== 'between') yield { ...action, when: 'between' };
  if (action.do === 'step' && action.count > 1) {
    for (const count of [1, Math.ceil(action.count / 2)]) yield { ...action, count };
  }
  if (action.do === 'rollback' && action.swapTo) yield { ...action, swapTo: null };
  if (action.do === 'rollback' || action.do === 'load') {
    for (const at of action.detour.keys()) yield { ...action, detour: action.detour.toSpliced(at, 1) };
  }
}

/**
 * A smaller script that still fails: no action can be left out of it, or made plainer. fast-check's own shrinking works
 * on each action's numbers before it leaves out the later ones, and takes minutes on a long script.
 */
export async function shrink(failing: Script, fails: (script: Script) => Promise<boolean>): Promise<Script> {
  let script = failing;
  const accept = async (actions: readonly Action[]): Promise<boolean> => {
    if (!(await fails({ ...script, actions }))) return false;
    script = { ...script, actions };
    return true;
  };
  for (let before: Script | undefined; before !== script; ) {
    before = script;
    for (let size = Math.ceil(script.actions.length / 2); size > 0; size >>= 1) {
      for (let at = script.actions.length - size; at >= 0; at -= size)
        await accept(script.actions.toSpliced(at, size));
    }
    for (const [at, action] of script.actions.entries()) {
      for (const each of plainer(action)) if (await accept(script.actions.with(at, each))) break;
    }
  }
  return script;
}
