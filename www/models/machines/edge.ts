import { edgeOf } from "../../state/edge";

export const edge = edgeOf("machines");
