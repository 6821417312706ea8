import { batch } from "./batch/en";
import { jobshop } from "./jobshop/en";
import { kitchen } from "./kitchen/en";
import { machines } from "./machines/en";
import { project } from "./project/en";
import { rice } from "./rice/en";

export const models = { ...machines, ...kitchen, ...project, ...rice, ...batch, ...jobshop };
