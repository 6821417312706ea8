import { buildLibrary } from "./library.js";
import { buildSite } from "./site.js";

await buildSite();
buildLibrary();
