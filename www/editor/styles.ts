/**
 * CodeMirror adds its styles in a `<style>` element, which the page's content security policy
 * forbids. A sheet that a script constructs is allowed, so they go there.
 */
import { StyleModule } from "style-mod";

const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

StyleModule.mount = (_, modules) => {
  const rules = [modules].flat().map((module) => module.getRules());
  sheet.replaceSync(rules.join("\n"));
};
