/** The marks of an assignment: a row for each student, a column for each question, and where the class went wrong. */

import { useState } from "preact/hooks";
import { Absences } from "../challenges/Absences";
import { MarkTools, type Order, ordered } from "../challenges/MarkTools";
import { useSettled } from "../challenges/settled";

import { desk } from "../engine/client";
import { lookUp, say } from "../i18n";
import { explain, warn } from "../state/notices";

import { Dialog, Figure, Scroller } from "../ui/layout";
import type { Grade, Gradebook, Link, MarkedProblem } from "../wasm/dandori";
import { type Handed, handedOf } from "./Assignment";
import { scoreOf, sum } from "./answers";
import { Problem } from "./Problem";
import { Asked } from "./Question";
import { t, topicTitle } from "./words";

export { Handouts } from "./Handouts";

const bestFirst = (a: Grade, b: Grade) => (b.total ?? -1) - (a.total ?? -1);

interface Script {
  name: string;
  answers: Handed;
  problems: MarkedProblem[];
}

export function Grades({ link, replies, list }: { link: Link; replies: string; list: string }) {
  const [order, setOrder] = useState<Order>("pasted");
  const [script, setScript] = useState<Script>();
  const { value: book, error } = useSettled(
    () => desk.call("gradebook", link, replies, list),
    [link, replies, list],
  );
  if (error)
    return (
      <p role="alert" class="findings errors">
        {explain(error)}
      </p>
    );
  if (!book) return null;
  if (book.rows.length === 0) return <p role="status">{t("marking.none")}</p>;

  const csv = () => {
    const remarks = book.rows.flatMap((row) => row.remarks).map((remark) => [remark.code, say(remark)]);
    const words = { "marking.missing": lookUp("say.marking.missing"), ...Object.fromEntries(remarks) };
    return desk.call("gradeSheet", link, replies, list, words);
  };
  const open = async ({ name, fragment }: Grade) => {
    const answers = handedOf(Object((await desk.call("decodeLink", fragment ?? ""))?.view).answers);
    setScript({ name, answers, problems: await desk.call("markProblems", link, name, answers) });
  };
  const totals = book.rows.flatMap(({ total }) => total ?? []);
  const mean = Math.round((10 * sum(totals)) / Math.max(1, totals.length)) / 10;
  const tools = <MarkTools order={order} onOrder={setOrder} csv={csv} />;
  return (
    <>
      {book.troubles.length > 0 && <Troubles book={book} />}
      <Figure title={t("marking.marks")} about={t("grades.about")} tools={tools}>
        <p role="status">
          <strong>
            {t("grades.summary", { count: book.rows.length, marked: totals.length, mean, most: book.out_of })}
          </strong>
        </p>
        <Absences attendance={book.attendance} />
        <GradeTable
          book={book}
          rows={ordered(book.rows, order, bestFirst)}
          onOpen={(row) => open(row).catch(warn)}
        />
      </Figure>
      {script && <MarkedScript {...script} onClose={() => setScript(undefined)} />}
    </>
  );
}

function GradeTable({
  book,
  rows,
  onOpen,
}: {
  book: Gradebook;
  rows: Grade[];
  onOpen: (row: Grade) => void;
}) {
  const { columns } = book;
  const problems = [...new Set(columns.map(({ problem }) => problem))];
  const classOf = (marks: number | undefined, most: number) =>
    marks === undefined || marks === most ? undefined : marks > 0 ? "part" : "nothing";
  return (
    <Scroller label={t("marking.table")}>
      <table class="grades">
        <thead>
          <tr>
            <th scope="col" rowSpan={2}>
              {t("marking.name")}
            </th>
            <th scope="col" rowSpan={2}>
              {t("grades.total")} <small>/{book.out_of}</small>
            </th>
            {problems.map((name) => (
              <th
                key={name}
                scope="colgroup"
                colSpan={columns.filter(({ problem }) => problem === name).length}
              >
                {topicTitle(name)}
              </th>
            ))}
          </tr>
          <tr>
            {columns.map(({ number, words, marks }, column) => (
              <th key={column} scope="col" title={say(words)}>
                {t("grades.question", { number })} <small>/{marks}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, place) => (
            <tr key={place}>
              <th scope="row">
                {row.fragment ? (
                  <button type="button" class="quiet" title={t("marking.open")} onClick={() => onOpen(row)}>
                    {row.name}
                  </button>
                ) : (
                  row.name || t("marking.nameless", { line: row.line })
                )}
                {row.total !== null && row.remarks.length > 0 && (
                  <small>{row.remarks.map(say).join(" ")}</small>
                )}
              </th>
              <td>
                <strong>{row.total ?? "–"}</strong>
              </td>
              {row.total === null ? (
                <td class="reason" colSpan={columns.length}>
                  {row.remarks.map(say).join(" ")}
                </td>
              ) : (
                columns.map(({ marks }, column) => (
                  <td key={column} class={classOf(row.marks[column], marks)}>
                    {row.marks[column]}
                  </td>
                ))
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Troubles({ book: { troubles, columns } }: { book: Gradebook }) {
  return (
    <section class="card" aria-label={t("grades.troubles")}>
      <h2>{t("grades.troubles")}</h2>
      <ol class="troubles">
        {troubles.map(({ column, students, among, mistake }) => {
          const asked = columns[column];
          return (
            asked && (
              <li key={column}>
                <strong>{t("grades.trouble", { students, among })}</strong> {topicTitle(asked.problem)},{" "}
                {t("grades.question", { number: asked.number })}: {say(asked.words)}
                {mistake && <em>{t("grades.mistake", { count: mistake[1], mistake: say(mistake[0]) })}</em>}
              </li>
            )
          );
        })}
      </ol>
    </section>
  );
}

function MarkedScript({ name, answers, problems, onClose }: Script & { onClose: () => void }) {
  const score = t("exercises.score", scoreOf(problems.flatMap(({ marked }) => marked)));
  return (
    <Dialog title={`${name}: ${score}`} onClose={onClose}>
      <div class="script stack">
        {problems.map(({ posed, marked }) => (
          <Problem key={posed.name} posed={posed}>
            {marked.map((one, place) => (
              <Asked
                key={one.question.id}
                question={one.question}
                answers={answers[posed.name] ?? {}}
                place={place}
                marked={one}
              />
            ))}
          </Problem>
        ))}
      </div>
    </Dialog>
  );
}
