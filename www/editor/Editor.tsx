import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { toml } from "@codemirror/legacy-modes/mode/toml";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say, t } from "../i18n";
import type { Diagnostic } from "../wasm/dandori";
import "./styles";

interface Props {
  text: string;
  /** Undefined while they are out of date: the old underlines then move with the text. */
  diagnostics: Diagnostic[] | undefined;
  severity: "error" | "warning";
  /** Each new object moves the cursor there. */
  reveal: { offset: number } | undefined;
  onChange: (text: string, isPaste: boolean) => void;
  /** A share link was pasted. */
  onLink: (link: string) => void;
}

const look = [
  EditorView.theme({
    "&": { height: "100%", fontSize: "max(0.8125rem, var(--least-field-font))" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "ui-monospace, Menlo, Consolas, monospace" },
    ".cm-content": { caretColor: "var(--ink)" },
    // A wrapped line hangs, so that each entry still stands out.
    ".cm-line": { paddingLeft: "2.6em", textIndent: "-2.2em" },
    ".cm-gutters": { background: "var(--sunken)", color: "var(--muted)", border: "none" },
    ".cm-tooltip": { background: "var(--card)", borderColor: "var(--edge)", maxWidth: "22rem" },
    ".cm-lintRange-error": { backgroundColor: "var(--bad-wash)" },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: "var(--muted)" },
      { tag: tags.string, color: "var(--good)" },
      { tag: [tags.number, tags.atom], color: "var(--accent)" },
    ]),
  ),
  StreamLanguage.define(toml),
  lineNumbers(),
  EditorView.lineWrapping,
];

/** The least change that turns one text into another, so that the cursor and the scroll stay. */
function difference(before: string, after: string) {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

export function Editor(props: Props) {
  const { text, diagnostics, severity, reveal } = props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const paste = (event: ClipboardEvent) => {
      const pasted = event.clipboardData?.getData("text").trim() ?? "";
      const isLink = /^(\w+:\/\/\S*)?#\d+\.[\w-]{8,}$/.test(pasted);
      if (isLink) latest.current.onLink(pasted);
      return isLink;
    };
    const editor = new EditorView({
      parent: host.current ?? undefined,
      doc: latest.current.text,
      extensions: [
        look,
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": t("instance.title"), tabindex: "0" }),
        EditorView.domEventHandlers({ paste }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged)
            latest.current.onChange(
              state.doc.toString(),
              transactions.some((change) => change.isUserEvent("input.paste")),
            );
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useLayoutEffect(() => {
    const shown = view.current?.state.doc.toString() ?? text;
    if (shown !== text) view.current?.dispatch({ changes: difference(shown, text) });
  }, [text]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || !diagnostics) return;
    const within = (offset: number) => Math.min(offset, editor.state.doc.length);
    const underlines = diagnostics.flatMap(({ message, place }) =>
      place ? [{ from: within(place.from), to: within(place.to), severity, message: say(message) }] : [],
    );
    editor.dispatch(setDiagnostics(editor.state, underlines));
  }, [diagnostics, severity]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || !reveal) return;
    editor.dispatch({
      selection: { anchor: Math.min(reveal.offset, editor.state.doc.length) },
      scrollIntoView: true,
    });
    editor.focus();
  }, [reveal]);

  return <div ref={host} style={{ height: "100%" }} />;
}
