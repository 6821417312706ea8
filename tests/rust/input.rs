//! Faults that any model's text can have.

use dandori::Instance;

use crate::common::faults;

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
        ("model = “jobshop”", "line 1, column 9: The character “ (U+201C) cannot be used outside a name."),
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
fn what_is_too_long_or_too_deep_is_refused() {
    assert!(faults(&" ".repeat(5 << 20)).contains("over the limit of 4 MB"));
    assert!(faults(&format!("model = {}", "[".repeat(100_000))).contains("not valid TOML"));
    assert!(faults(&format!("{{\"a\": {}", "[".repeat(100_000))).contains("not valid JSON"));
}
