//! A text whose values can be told apart, valid or not. The page's grid goes on editing it while it has faults.

use serde::Serialize;
use serde_json::Value as Json;
use tsify::Tsify;

use crate::input::{self, Report, Span};
use crate::instance::{read_problem, replaced};
use crate::{Message, Source};

#[derive(Serialize, Tsify)]
pub(crate) struct Draft {
    /// As its JSON would give it.
    #[tsify(type = "Record<string, unknown>")]
    document: Json,
    faults: Vec<DraftFault>,
}

#[derive(Serialize, Tsify)]
struct DraftFault {
    /// The keys and places that lead to the value at fault, or to where a missing one belongs.
    #[tsify(type = "(string | number)[]")]
    path: Vec<Json>,
    message: Message,
}

/// The layout's name and the values, unless some of the text would be left out of them.
fn values(source: &Source) -> Option<(&'static str, input::Node)> {
    let report = Report::default();
    let (choice, written) = input::read(&source.text, source.layout.as_deref(), &report)?;
    (!report.has_errors()).then_some((choice.shown().name, written))
}

impl Draft {
    pub(crate) fn of(source: &Source) -> Option<Self> {
        let (root, report) = (replaced(&values(source)?.1, source), Report::default());
        read_problem(&root, &report);
        let locate = |(span, message): (Span, Message)| {
            let mut path = root.path_to(&span).unwrap_or_default();
            if message.code == "input.missing_key" {
                path.extend(message.arguments.get("key").map(|key| Json::from(key.as_str())));
            }
            DraftFault { path, message }
        };
        Some(Self {
            document: root.to_json(),
            faults: report.into_errors().into_iter().map(locate).collect(),
        })
    }

    /// The source's text, changed to read as `document`.
    pub(crate) fn rewrite(source: &Source, document: &Json) -> Option<String> {
        let (layout, written) = values(source)?;
        Some(input::rewrite(&source.text, layout, &written, document))
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn paths(text: &str) -> Vec<Json> {
        Draft::of(&text.into()).unwrap().faults.into_iter().map(|fault| fault.path.into()).collect()
    }

    #[test]
    fn a_fault_leads_to_its_value_or_to_the_missing_key() {
        let jobs = r#"[{ name = "A", route = [["Saw", 1], ["Sow", "x"]] }, { name = "B" }]"#;
        assert_eq!(
            paths(&format!("model = \"jobshop\"\nmachines = [\"Saw\"]\njobs = {jobs}")),
            [
                json!(["jobs", 0, "route", 1, 0]),
                json!(["jobs", 0, "route", 1, 1]),
                json!(["jobs", 1, "route"])
            ]
        );
        let tables = "model = \"batch\"\nunit_time = 1\n[[shipments]]\ndue = 5\nquantity = -1";
        assert_eq!(paths(tables), [json!(["setup"]), json!(["shipments", 0, "quantity"])]);
    }

    #[test]
    fn text_that_cannot_be_parsed_has_no_draft() {
        assert!(Draft::of(&"model = \"batch\"\nsetup = [".into()).is_none());
    }

    fn edited(text: &str, change: impl Fn(&mut Json)) -> String {
        let mut document = Draft::of(&text.into()).unwrap().document;
        change(&mut document);
        let text = Draft::rewrite(&text.into(), &document).unwrap();
        assert_eq!(Draft::of(&text.as_str().into()).unwrap().document, document, "{text}");
        text
    }

    fn rows(document: &mut Json) -> &mut Vec<Json> {
        document["rows"].as_array_mut().unwrap()
    }

    #[test]
    fn comments_stay_with_their_rows() {
        let list = |rows: &[&str]| format!("model = \"x\"\nrows = [ # all\n{}]\n", rows.concat());
        let (a, b, c) =
            ("  { name = \"A\" }, # a\n", "  # above b\n  { name = \"B\" }, # b\n", "  { name = \"C\" },\n");
        let text = list(&[a, b, c]);
        assert_eq!(edited(&text, |document| drop(rows(document).remove(1))), list(&[a, c]));
        assert_eq!(edited(&text, |document| rows(document).reverse()), list(&[c, b, a]));
        assert_eq!(
            edited(&text, |document| rows(document).insert(1, json!({ "name": "N" }))),
            list(&[a, "  { name = \"N\" },\n", b, c])
        );
        assert_eq!(
            edited(&text, |document| rows(document)[1]["name"] = json!("D")),
            text.replace("\"B", "\"D")
        );
    }

    #[test]
    fn a_comment_stays_with_a_last_row_that_has_no_comma() {
        let text = "model = \"x\"\nrows = [\n  1, # one\n  2 # two\n]\n";
        assert_eq!(
            edited(text, |document| rows(document).reverse()),
            "model = \"x\"\nrows = [\n  2, # two\n  1 # one\n]\n"
        );
    }

    #[test]
    fn comments_stay_with_their_tables_and_renamed_keys() {
        let table =
            |name: &str| format!("\n# {name}\n[[rows]]\nname = \"{name}\"\n[rows.more]\n{name} = 1 # one\n");
        let list = |names: &[&str]| {
            names.iter().fold("model = \"x\"\n".to_owned(), |text, name| text + &table(name))
        };
        let text = list(&["a", "b", "c"]);
        assert_eq!(edited(&text, |document| drop(rows(document).remove(1))), list(&["a", "c"]));
        assert_eq!(edited(&text, |document| rows(document).swap(0, 2)), list(&["c", "b", "a"]));
        assert_eq!(
            edited(&text, |document| rows(document)[0]["more"] = json!({ "z": 1 })),
            text.replace("a = 1", "z = 1")
        );
    }

    #[test]
    fn a_table_becomes_toml_under_its_comments_whatever_ends_its_lines() {
        for (first, end) in [("", "\r"), ("# layout: job_table\n", "\r"), ("# layout: job_table\n", "\r\n")] {
            let table = format!("{first}# Monday\nJob,Time\nA,3\nB,2\n").replace('\n', end);
            assert!(edited(&table, |_| {}).starts_with("# Monday\nmodel = "), "{table:?}");
        }
    }

    #[test]
    fn any_rearrangement_reads_back() {
        let texts = [
            "[]",
            "[1, 2, 3]",
            "[ 1,2 ]",
            "[1, 2, # c\n 3]",
            "[\n# c\n]",
            "[1 # c\n, 2]",
            "[\r\n 1, # c\r\n 2,\r\n]",
        ];
        let lists = [json!([]), json!([3]), json!([2, 1]), json!([3, 9, 2, 1, 1]), json!([{ "a": 1 }, 2])];
        for (text, list) in texts.iter().flat_map(|text| lists.iter().map(move |list| (text, list))) {
            edited(&format!("model = \"x\"\nrows = {text}\nlast = 1\n"), |document| {
                document["rows"] = list.clone()
            });
        }
    }
}
