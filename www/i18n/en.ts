import { models } from "../models/en";
import { shared } from "./shared.en";

export const en = { ...shared, ...models };
