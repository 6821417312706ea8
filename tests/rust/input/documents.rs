//! Faults that any model's TOML or JSON can have.

use dandori::Instance;

use crate::common::{faults, read};

#[test]
fn says_where_and_what_to_do() {
    let cases = [
        (" \n", "There is no instance here yet. Paste one"),
        (
            "Dear teacher,\nhere is my homework",
            "line 1, column 1: This is not in a layout that Dandori reads.",
        ),
        ("machines = []", "“model” is missing. Add a line"),
        (
            "model = \"jobsop\"",
            "line 1, column 9: “jobsop” is not known for “model”. Did you mean “jobshop”?",
        ),
        ("format = 2\nmodel = \"future\"", "This is format 2, from a newer Dandori."),
        ("model = \"jobshop\"\nmachines = [\"a\" \"b\"]", "line 2, column 17: This is not valid TOML"),
        ("model = \"jobshop”", "line 1, column 17: The character ” (U+201D) does not pair"),
        ("{\n\"model\": \"jobshop\" \"jobs\": []}", "This is not valid JSON"),
        ("{\"model\": \"jobshop\",\r\n\"model\": \"jobshop\"}", "line 2, column 1: “model” is given twice."),
    ];
    for (text, fault) in cases {
        assert!(faults(text).contains(fault), "{text}\n{}", faults(text));
    }
}

#[test]
fn places_are_in_utf16_for_the_editor() {
    let text = "# 🪑椅子\nmodel = \"shop\"";
    let error = Instance::read(&text.into()).err().unwrap();
    let place = error.diagnostics[0].place.as_ref().unwrap();
    let units: Vec<u16> = text.encode_utf16().collect();
    assert_eq!(String::from_utf16(&units[place.from..place.to]).unwrap(), "\"shop\"");
}

#[test]
fn lookalikes_outside_names_are_read_as_plain_with_a_note() {
    let plain = read(
        "model = \"jobshop\"\nmachines = [\"Jo’s ２\"]\njobs = [{ name = 1, route = [[\"Jo’s ２\", 12]] }]",
    );
    let text = "model　＝ “jobshop” # it’s\nmachines = ［“Jo’s ２”］\njobs = [{ name = 1， route = [[\"Jo’s ２\", １２]] }]";
    assert_eq!(read(text).to_json(), plain.to_json());
    assert!(
        read(text).notes()[0]
            .to_string()
            .starts_with("line 1, column 6: The character 　 (U+3000) was read as")
    );
    assert!(
        faults(&text.replace("１２", "１．５００１"))
            .starts_with("line 3, column 41: “time” takes at most 3")
    );
    assert_eq!(read(&format!("// A shop\n/* of one job */{}", plain.to_json())).to_json(), plain.to_json());
}
