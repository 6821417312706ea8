/** A model's own data, with the types that Rust declares for it. Nothing else casts what the engine sends. */
import { useRef } from "preact/hooks";
import { desk } from "../engine/client";
import { useLatest } from "../ui/hooks";
import type {
  Answer,
  CheckedPlan,
  ModelDetails,
  ModelPlans,
  ModelQuestions,
  Reading,
  Source,
} from "../wasm/dandori";
import type { ModelDocuments } from "../wasm/declarations";
import { editDocument } from "./editing";

type Part<Exchange, Index extends 0 | 1> = Exchange extends [unknown, unknown] ? Exchange[Index] : never;

export function edgeOf<Model extends keyof ModelDocuments>(model: Model) {
  type Document = ModelDocuments[Model];
  type Subject = keyof ModelQuestions[Model];
  type Question<About extends Subject> = Part<ModelQuestions[Model][About], 0> & object;
  type Reply<About extends Subject> = Part<ModelQuestions[Model][About], 1>;

  function own<Value>(owner: unknown, value: unknown): Value {
    if (owner !== model || value === null)
      throw new Error(`A view of ${model} was given no data of its own.`);
    return value as Value;
  }
  const documentOf = ({ model, document }: Reading) => own<Document>(model, document);
  const read = async (source: Source) => documentOf(await desk.call("read", source));
  const edit = (change: (document: Document) => void) =>
    editDocument((document) => {
      const copy = structuredClone(document);
      change(own(copy.model, copy));
      return copy;
    }, "sliding");
  const ask = async <About extends Subject>(source: Source, about: About, question: Question<About>) =>
    (await desk.call("ask", source, { ...question, about })) as Reply<About>;

  /**
   * The reply to a question about `source`; null asks nothing. While a new reply is on its way the last
   * one stays, unless it was about another source.
   */
  const useAsk = <About extends Subject>(source: Source, about: About, question: Question<About> | null) =>
    useLatest(source, question && JSON.stringify([about, question]), () =>
      ask(source, about, question as Question<About>),
    );

  return {
    documentOf,
    /** Of an answer that has a schedule. */
    detailsOf: ({ outcome, details }: Answer) => own<ModelDetails[Model]>(outcome.model, details),
    /** A manual schedule's plan, and its details if it is valid. */
    attemptOf: ({ plan, details }: CheckedPlan) => ({
      plan: plan as ModelPlans[Model],
      details: details as ModelDetails[Model] | null,
    }),
    read,
    /** A source other than the open one, changed as if it were its JSON. */
    async edited(source: Source, change: (document: Document) => void): Promise<Source> {
      const document = await read(source);
      change(document);
      return { text: await desk.call("rewrite", source, document) };
    },
    /** Changes the open instance as if it were its JSON. */
    edit,
    /** Gives its top-level keys new values. */
    set: (values: Partial<Document>) => edit((document) => Object.assign(document, values)),
    ask,
    useAsk,
    /** Like `useAsk`, but the last reply also outlasts an edit, so that the view does not blink or jump. */
    useSteadyAsk<About extends Subject>(source: Source, about: About, question: Question<About> | null) {
      const reply = useAsk(source, about, question);
      const last = useRef(reply);
      if (reply !== undefined) last.current = reply;
      return last.current;
    },
  };
}
