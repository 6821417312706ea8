import { useEffect, useState } from "preact/hooks";
import { desk } from "../engine/client";
import { warn } from "../state/notices";
import type { TableKind } from "../wasm/dandori";

/** Every model's kinds of table. Empty until the engine has answered. */
export function useKinds(): TableKind[] {
  const [kinds, setKinds] = useState<TableKind[]>([]);
  useEffect(() => void desk.call("tableKinds").then(setKinds, warn), []);
  return kinds;
}
