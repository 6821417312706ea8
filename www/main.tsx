import { render } from "preact";
import "./ui/base.css";
import { App } from "./app/App";
import { followAddress } from "./state/route";

followAddress();
const root = document.getElementById("app");
if (root) render(<App />, root);
