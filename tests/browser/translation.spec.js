// Every word of the page and every message of the engines has its Japanese, with the same placeholders.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

async function words(language) {
  const files = filesIn("www", new RegExp(`[/\\\\.]${language}\\.ts$`));
  const modules = await Promise.all(files.map((file) => import(`../../${file}`)));
  return Object.assign({}, ...modules.flatMap(Object.values));
}

/** What each `messages!` block declares, under the keys of its translations. */
function messages() {
  const found = {};
  for (const file of filesIn("src", /\.rs$/)) {
    const source = readFileSync(file, "utf8").split("#[cfg(test)]")[0];
    for (const [, prefix, block] of source.matchAll(/^messages! \{\s*"(\w+)":(.*?);\s*\}$/gms)) {
      for (const [, name, text] of `${block};`.matchAll(/(\w+)\([\w\s,]*\)\s*=\s*(".*?");/gs))
        found[`say.${prefix}.${name}`] = text.replace(/ On the command line.*/s, "");
    }
  }
  return found;
}

const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join();

test("nothing is missing in Japanese, and nothing is left over", async () => {
  const english = { ...(await words("en")), ...messages() };
  const japanese = await words("ja");
  expect(english).toHaveProperty(["say.input.empty"]);
  expect(Object.keys(english).filter((key) => !japanese[key])).toEqual([]);
  expect(Object.keys(japanese).filter((key) => !(key in english))).toEqual([]);
  expect(
    Object.keys(english).filter((key) => placeholders(english[key]) !== placeholders(japanese[key])),
  ).toEqual([]);
});
