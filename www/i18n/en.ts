import { models } from "../models/en";
import { room } from "../room/en";
import { shared } from "./shared.en";

export const en = { ...shared, ...room, ...models };
