/** A model's first example, as the build solved it. It is on screen before the engine is fetched. */
import { batch, signal } from "@preact/signals";
import { language } from "../i18n";
import { findModel } from "../models";
import type { Answer, Description, Reading } from "../wasm/dandori";
import { exampleWork, solveOnOpening } from "./opening";
import { takeOver } from "./solving";
import { descriptions, replaceWork, shown, valid, validated } from "./workspace";

interface Preview {
  /** Without the texts of the other examples. */
  description: Description;
  reading: Reading;
  answer: Answer;
}

/** Long enough for the chart to be painted. */
const PAINT_MS = 120;

/** From when a preview is shown until the engine has solved it. */
export const isPreviewing = signal(false);

const files = import.meta.glob<Preview>("../wasm/previews/*.json", { import: "default" });

/** Undefined if it cannot be fetched. The engine then does all the work. */
export async function fetchPreview(model: string): Promise<Preview | undefined> {
  const parts = Promise.all([
    files[`../wasm/previews/${model}.${language.peek()}.json`]?.(),
    findModel(model)?.load(),
  ]);
  return (await parts.catch(() => []))[0];
}

export async function openPreview({ description, reading, answer }: Preview): Promise<void> {
  const example = exampleWork(description);
  if (!example) return;
  let stopped = false;
  const release = takeOver(() => {
    stopped = true;
  });
  batch(() => {
    if (!descriptions.peek().some(({ name }) => name === description.name)) {
      descriptions.value = [...descriptions.peek(), description];
    }
    isPreviewing.value = true;
    replaceWork(example);
    valid.value = validated(example.source, reading);
    shown.value = { ...valid.value, answer };
  });
  await new Promise((resolve) => setTimeout(resolve, PAINT_MS));
  if (stopped) release();
  const solved = stopped ? Promise.resolve() : solveOnOpening(example);
  solved.finally(() => (isPreviewing.value = false));
}
