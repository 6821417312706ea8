// Runs the engine on each model's first example, so that the page has a checked schedule to show
// while the wasm file is still on its way.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

/** The algorithm that an example opens with, where its model has a `methods.json` that names one. */
function methodOf({ name, examples }) {
  const file = new URL(`../www/models/${name}/methods.json`, import.meta.url);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8"))[examples[0].id] : undefined;
}

export function writePreviews(wasm, folder) {
  mkdirSync(new URL("previews/", folder), { recursive: true });
  for (const description of wasm.models()) {
    const desk = new wasm.Desk({ text: description.examples[0].text });
    // A search is shown from its first schedule, so that the live one carries on from there.
    const search = new wasm.Search(
      desk,
      description.algorithms[0].stop === "itself" ? {} : { algorithm: methodOf(description), evaluations: 1 },
      0,
    );
    search.advance(Number.POSITIVE_INFINITY);
    const preview = { description, reading: desk.reading(), answer: search.report(true).answer };
    writeFileSync(new URL(`previews/${description.name}.json`, folder), JSON.stringify(preview));
  }
}
