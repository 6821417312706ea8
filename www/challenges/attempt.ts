/** The student's plan, what the checker makes of it, and the way back through their edits. */
import { useEffect, useRef, useState } from "preact/hooks";
import { desk } from "../engine/client";
import { explain, warn } from "../state/notices";
import { remembered } from "../state/workspace";
import type { CheckedPlan, Edit, Source } from "../wasm/dandori";

/** The checker's view of a plan: the last one stays while the next is on its way. Undefined asks nothing. */
export function useAttempt(source: Source, plan: unknown): { attempt?: CheckedPlan; refusal?: string } {
  const [found, setFound] = useState({});
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  useEffect(() => {
    let wanted = plan !== undefined;
    queue.current = queue.current
      .then(async () => wanted && setFound({ attempt: await desk.call("attempt", source, plan, {}) }))
      .catch((error) => setFound({ refusal: explain(error) }));
    return () => {
      wanted = false;
    };
  }, [source, JSON.stringify(plan)]);
  return found;
}

/** Null until the first edit. The engine vouches for it. */
export const ownPlan = remembered("plan", (found) => found ?? null);

const MOST_UNDOS = 200;

export type History = ReturnType<typeof useHistory>;

export function useHistory(source: Source) {
  const state = useRef({
    past: [] as unknown[],
    future: [] as unknown[],
    queue: Promise.resolve(),
    open: true,
  }).current;
  useEffect(
    () => () => {
      state.open = false;
    },
    [],
  );
  // Each change is made to the plan that the one before it left.
  const inTurn = (change: () => Promise<void> | void) => {
    state.queue = state.queue.then(() => (state.open ? change() : undefined)).catch(warn);
  };
  const commit = (plan: unknown) => {
    if (!state.open || JSON.stringify(plan) === JSON.stringify(ownPlan.value)) return;
    [state.past, state.future] = [[...state.past, ownPlan.value].slice(-MOST_UNDOS), []];
    ownPlan.value = plan ?? null;
  };
  const travel = (from: unknown[], to: unknown[]) => {
    if (from.length === 0) return;
    to.push(ownPlan.value);
    ownPlan.value = from.pop() ?? null;
  };
  return {
    canUndo: state.past.length > 0,
    canRedo: state.future.length > 0,
    canRestart: ownPlan.value !== null,
    edit: (edit: Edit) =>
      inTurn(async () => commit((await desk.call("attempt", source, ownPlan.value, edit)).plan)),
    set: (plan: unknown) => inTurn(() => commit(plan)),
    restart: () => inTurn(() => commit(null)),
    undo: () => inTurn(() => travel(state.past, state.future)),
    redo: () => inTurn(() => travel(state.future, state.past)),
  };
}
