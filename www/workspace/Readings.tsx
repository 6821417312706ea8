import { desk } from "../engine/client";
import { say, t, term } from "../i18n";
import { fetchWords } from "../i18n/language";
import { replaceText } from "../state/editing";
import { warn } from "../state/notices";
import { useLatest } from "../ui/hooks";
import type { OtherReading, Source } from "../wasm/dandori";

/** The other problems that a text could be. Undefined until the engine has answered. */
export const useReadings = (source: Source) =>
  useLatest(source, "readings", async () => {
    const readings = await desk.call("otherReadings", source);
    await Promise.all(readings.map(({ model }) => fetchWords(model)));
    return readings;
  });

/** The choice is written on the text's first line, so that it lasts through edits, saving and links. */
export const readAs = (text: string, { layout }: OtherReading) =>
  desk.call("withLayout", text, layout).then(replaceText).catch(warn);

export const titleOf = ({ model, layout }: OtherReading) =>
  t("instance.readInstead", { layout: term(model, "layout", layout.split("+").at(-1) ?? layout) });

/** What the text was taken to be, and each other reading in one press. */
export function Understood({
  source,
  understood,
}: {
  source: Source;
  understood: OtherReading["understood"];
}) {
  const others = useReadings(source) ?? [];
  return (
    <p class="understood row">
      <span>{say(understood)}</span>
      {others.map((other) => (
        <button
          key={other.layout}
          type="button"
          class="quiet"
          title={say(other.understood)}
          onClick={() => readAs(source.text, other)}
        >
          {titleOf(other)}
        </button>
      ))}
    </p>
  );
}
