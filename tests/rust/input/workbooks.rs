use dandori::{Link, Parts};

use crate::common::{dandori, faults, read};
use crate::fuzzing::targets::workbook;

const SHOP: &str = "tests/fixtures/workbooks/shop.xlsx";
const WEEK: &str = "tests/fixtures/workbooks/week.xlsx";

#[test]
fn the_one_sheet_with_a_table_is_read_and_the_rest_is_noted() {
    let printed = dandori(&["convert", SHOP], "");
    assert_eq!(printed.out, read("Job,Route\nChair,Saw[3] Paint[2]\n椅子,Paint[4] Saw[1]").to_toml());
    assert!(printed.err.contains("are not used: Read me."), "{}", printed.err);
    assert!(printed.err.contains("line 3, column 24: The column “Remarks” is not used"), "{}", printed.err);
}

#[test]
fn a_sheet_is_chosen_and_its_clock_times_are_read() {
    assert!(dandori(&["convert", WEEK], "").err.contains("2 instances or sheets: Shop, Rice"));
    let rice = dandori(&["convert", WEEK, "--instance", "rice"], "").out;
    assert!(rice.contains(r#"kg = 12.6, due = "05:20""#) && rice.contains(r#"due = "25:30""#), "{rice}");
}

#[test]
fn a_link_holds_a_workbook_as_toml() {
    let link = Link::decode(&dandori(&["link", SHOP], "").out).unwrap().unwrap();
    assert_eq!(link.source.text, dandori(&["convert", SHOP], "").out);
    assert!(link.open().unwrap().answer.is_some());
}

fn sheet(cells: &str) -> Result<String, String> {
    let parts = Parts::of_workbook(&workbook(cells.as_bytes())).map_err(|error| error.to_string())?;
    Ok(parts.choose(None).unwrap().text.clone())
}

#[test]
fn a_formula_that_was_never_worked_out_is_no_blank() {
    let texts = ["Job", "Route", "Due"]
        .map(|text| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#))
        .concat();
    let job = r#"<c><v>1</v></c><c t="inlineStr"><is><t>Saw[2]</t></is></c><c><f>1+1</f></c>"#;
    assert!(
        faults(&sheet(&format!("<row>{texts}</row><row>{job}</row>")).unwrap())
            .contains("“Due” holds a formula that was never calculated")
    );
}

#[test]
fn what_is_damaged_or_vast_is_refused() {
    assert!(dandori(&["convert", "-"], b"PK\x03\x04\x14\0").err.contains("Save the sheet as .xlsx or CSV"));
    assert!(dandori(&["convert", "-"], b"\xD0\xCF\x11\xE0").err.contains("only .xlsx is read"));
    assert_eq!(
        sheet(r#"<row r="1048576"><c r="XFD1048576"><v>7</v></c></row>"#).unwrap().len(),
        1_048_575 + 16_385
    );
    let wide: String =
        (1..3_000).map(|row| format!(r#"<row r="{row}"><c r="XFD{row}"><v>7</v></c></row>"#)).collect();
    assert!(sheet(&wide).unwrap_err().contains("limit of 32 MB"));
    assert!(sheet(&" ".repeat(33 << 20)).unwrap_err().contains("limit of 32 MB"));
    assert!(sheet(r#"<sst uniqueCount="4000000000">"#).unwrap_err().contains("limit of 32 MB"));
}
