import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { desk } from "../engine/client";
import { t } from "../i18n";
import { notify, warn } from "../state/notices";
import type { Source } from "../wasm/dandori";

/** A ref for an element, and that element's inner width as it changes. */
export function useWidth<Target extends Element>() {
  const ref = useRef<Target>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    setWidth(element.clientWidth);
    return () => observer.disconnect();
  }, []);
  return [ref, width] as const;
}

/** A part of the page that is fetched when it is first needed. `load` must be the same function each time. */
export function useLoaded<Module>(load: (() => Promise<Module>) | undefined): Module | undefined {
  const [loaded, setLoaded] = useState<{ load: unknown; module: Module }>();
  useEffect(() => {
    let wanted = true;
    load?.().then(
      (module) => wanted && setLoaded({ load, module }),
      () => notify({ text: t("app.loadFailed"), warning: true }),
    );
    return () => {
      wanted = false;
    };
  }, [load]);
  return loaded?.load === load ? loaded?.module : undefined;
}

/**
 * The model's reply to a question about `source`; null asks nothing. While a new reply is on its
 * way the last one stays, unless it was about another source. Questions that are overtaken are skipped.
 */
export function useAsk<Reply>(source: Source, question: unknown): Reply | undefined {
  const [last, setLast] = useState<{ source: Source; reply: Reply }>();
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const asked = JSON.stringify(question);
  useEffect(() => {
    let wanted = asked !== "null";
    const ask = async () => {
      if (wanted) setLast({ source, reply: (await desk.call("ask", source, JSON.parse(asked))) as Reply });
    };
    queue.current = queue.current.then(ask).catch((error) => wanted && warn(error));
    return () => {
      wanted = false;
    };
  }, [source, asked]);
  return last?.source === source ? last.reply : undefined;
}

/** Like `useAsk`, but the last reply also outlasts an edit, so that the view does not blink or jump. */
export function useSteadyAsk<Reply>(source: Source, question: unknown): Reply | undefined {
  const reply = useAsk<Reply>(source, question);
  const last = useRef(reply);
  if (reply !== undefined) last.current = reply;
  return last.current;
}
