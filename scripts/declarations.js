// Writes www/wasm/declarations.ts: the palette, and each model's schema: whole, as types and as constants.
import { writeFileSync } from "node:fs";

const quoted = JSON.stringify;

/** The TypeScript of a shape. Each record that it meets is added to `records`. */
function typeOf(shape, records) {
  const inner = (part) => typeOf(part, records);
  switch (shape.kind) {
    case "name":
    case "reference":
    case "tag":
      return "Name";
    case "clock":
      return "string";
    case "flag":
      return "boolean";
    case "time":
    case "number":
      return "number";
    case "choice":
      return shape.options.map((option) => quoted(option)).join(" | ");
    case "list":
      return `(${inner(shape.entry)})[]`;
    case "tuple":
      return `[${shape.parts.map((part) => `${part.name}: ${inner(part.shape)}`).join(", ")}]`;
    case "map":
      return `Record<string, ${inner(shape.value)}>`;
    case "either":
      return shape.shapes.map(inner).join(" | ");
    case "record":
      if (quoted(records.get(shape.name) ?? shape) !== quoted(shape))
        throw new Error(`Two different records are called ${shape.name}.`);
      records.set(shape.name, shape);
      return shape.name;
    default:
      throw new Error(`There is no TypeScript for the shape ${shape.kind}.`);
  }
}

/** A key's default, limits, options and unit, as the user writes them. */
function factsOf({ shape, default: preset, unit }) {
  const { places = 0, least, most, options } = shape.shapes?.[0] ?? shape.entry ?? shape;
  const written = (value) =>
    Array.isArray(value)
      ? value.map(written)
      : typeof value === "number"
        ? value / 10 ** places
        : (value ?? undefined);
  return {
    default: written(preset),
    least: written(least),
    most: written(most),
    options,
    unit: written(unit),
  };
}

export function writeDeclarations({ palette, schemas }, file) {
  const records = new Map();
  const documents = schemas.map(([model, schema]) => `${model}: ${typeOf(schema, records)};`);
  const lines = [
    "// Written by scripts/declarations.js, from the models' schemas in Rust.",
    'import type { Shape } from "./dandori";',
    `export const SCHEMAS: Record<string, Shape> = ${quoted(Object.fromEntries(schemas))};`,
    `export const PALETTE = ${quoted(palette)};`,
    "export type Name = string | number;",
    `export interface ModelDocuments { ${documents.join(" ")} }`,
  ];
  // The loop also reaches the records that it adds.
  for (const { name, keys } of records.values()) {
    const fields = keys.map(
      (key) => `  ${key.name}${key.required ? "" : "?"}: ${typeOf(key.shape, records)};`,
    );
    const facts = Object.fromEntries(keys.map((key) => [key.name, factsOf(key)]));
    lines.push(
      `export interface ${name} {`,
      ...fields,
      "}",
      `export const ${name}Keys = ${quoted(facts)} as const;`,
    );
  }
  writeFileSync(file, `${lines.join("\n")}\n`);
}
