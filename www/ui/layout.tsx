/** The boxes that views are made of. */
import { type ComponentChildren, createPortal } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { t } from "../i18n";
import { warn } from "../state/notices";

interface FigureProps {
  title: string;
  /** How to read it, in a line. */
  about?: string;
  /** Controls beside the title. */
  tools?: ComponentChildren;
  children: ComponentChildren;
}

/** A chart or table on a card. Its accessible name is its title alone. */
export function Figure({ title, about, tools, children }: FigureProps) {
  const id = useId();
  const ref = useRef<HTMLElement>(null);
  const save = async (kind: "svg" | "png") =>
    ref.current && (await import("./picture")).saveFigure(ref.current, kind);
  return (
    <figure ref={ref} class="card" aria-labelledby={id}>
      <figcaption>
        <h2 id={id}>{title}</h2>
        {tools && <div class="tools">{tools}</div>}
        {about && <p class="about">{about}</p>}
      </figcaption>
      {children}
      <p class="saving">
        {(["svg", "png"] as const).map((kind) => (
          <button
            key={kind}
            type="button"
            class="quiet"
            title={t("download.picture", { kind: kind.toUpperCase() })}
            onClick={() => save(kind).catch(warn)}
          >
            {kind.toUpperCase()}
          </button>
        ))}
      </p>
    </figure>
  );
}

/** A closed section whose content is built only while it is open. */
export function Fold({ title, children }: { title: string; children: () => ComponentChildren }) {
  const [open, setOpen] = useState(false);
  return (
    <details class="fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && children()}
    </details>
  );
}

/** Scrolls a wide table sideways inside its card, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

interface TableProps<Row> {
  label: string;
  rows: Row[];
  /** The first column heads its row. */
  columns: {
    title: ComponentChildren;
    cell: (row: Row, index: number) => ComponentChildren;
    numeric?: boolean;
  }[];
  /** Rows under the rest, such as sums: a heading, and then a cell for each other column. */
  footer?: string[][];
}

/** How many of `count` things to show, from `first` up, and the button that shows more. */
export function useMore(count: number, first: number) {
  const [most, setMost] = useState(first);
  const button = count > most && (
    <button type="button" onClick={() => setMost(most * 4)}>
      {t("table.more", { count: count - most })}
    </button>
  );
  return [most, button] as const;
}

const PAGE = 100;

/** A table that shows a long list a part at a time. */
export function Table<Row>({ label, rows, columns, footer }: TableProps<Row>) {
  const [most, more] = useMore(rows.length, PAGE);
  return (
    <Scroller label={label}>
      <table>
        <thead>
          <tr>
            {columns.map(({ title, numeric }, column) => (
              <th key={column} scope="col" class={numeric ? "numeric" : undefined}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, most).map((row, index) => (
            <tr key={index}>
              {columns.map(({ cell, numeric }, column) =>
                column === 0 ? (
                  <th key={column} scope="row">
                    {cell(row, index)}
                  </th>
                ) : (
                  <td key={column} class={numeric ? "numeric" : undefined}>
                    {cell(row, index)}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
        {footer && (
          <tfoot>
            {footer.map(([heading, ...cells]) => (
              <tr key={heading}>
                <th scope="row">{heading}</th>
                {cells.map((cell, column) => (
                  <td key={column} class="numeric">
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tfoot>
        )}
      </table>
      {more}
    </Scroller>
  );
}

/** It lives at the end of the page, where the styles around the button that opened it cannot reach it. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}) {
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => ref.current?.showModal(), []);
  return createPortal(
    <dialog ref={ref} aria-label={title} onClose={onClose}>
      <header>
        <h2>{title}</h2>
        <button type="button" onClick={() => ref.current?.close()}>
          {t("app.close")}
        </button>
      </header>
      {children}
    </dialog>,
    document.body,
  );
}

/** A term of art. Pointing at it, tapping it or focusing it shows its explanation. */
export function Term({ about, children }: { about: string | undefined; children: ComponentChildren }) {
  if (!about) return <span>{children}</span>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: focus is what shows the explanation
    <span class="term" tabIndex={0} data-about={about}>
      {children}
    </span>
  );
}
