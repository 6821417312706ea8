import { useRef } from "preact/hooks";
import { useAsk } from "../ui/hooks";
import type { Source } from "../wasm/dandori";

/** Like `useAsk`, but the last reply stays even when the instance changes, so that sliders do not make the page jump. */
export function useSteadyAsk<Reply>(source: Source, question: unknown): Reply | undefined {
  const reply = useAsk<Reply>(source, question);
  const last = useRef(reply);
  if (reply !== undefined) last.current = reply;
  return last.current;
}
