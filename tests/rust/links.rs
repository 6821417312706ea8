use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use dandori::{Link, Status};
use serde_json::json;

use crate::common::{benchmark, generate, read, settings, solve};

fn link_to(text: &str) -> String {
    let (instance, settings) = (read(text), settings("pga", u32::MAX, 2_000));
    Link::new(&instance, &settings, &solve(&instance, &settings)).encode()
}

fn handmade(payload: &[u8]) -> String {
    format!("#1.{}", URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(payload, 1)))
}

fn refusal(link: &str) -> String {
    Link::decode(link).unwrap().and_then(|link| link.open()).err().expect(link).to_string()
}

const ADDRESS: &str = "https://some-university.example/courses/scheduling/dandori/";

#[test]
fn ten_by_ten_with_its_solution_fits_in_1500_characters() {
    assert!(ADDRESS.len() + link_to(&generate("jobshop", json!({ "machines": 10 }))).len() <= 1_500);
}

#[test]
#[cfg_attr(not(public_data), ignore = "needs ../shared/data")]
fn so_does_fisher_and_thompsons() {
    assert!(ADDRESS.len() + link_to(&benchmark("jobshop/ft10.txt")).len() <= 1_500);
}

#[test]
fn an_unchanged_example_travels_as_its_id() {
    let text = include_str!("../../examples/jobshop/workshop.toml");
    assert!(link_to(text).len() * 2 < link_to(&format!("{text}\n")).len());
    assert_eq!(Link::decode(&link_to(text)).unwrap().unwrap().source.text, text);
}

#[test]
fn every_cut_and_every_changed_character_is_noticed() {
    let link = link_to("2 2\n0 4 1 2\n0 1 1 3");
    let whole = Link::decode(&link).unwrap().unwrap();
    for at in 3..link.len() {
        assert!(refusal(&link[..at]).contains("cut short or damaged"));
        let changed =
            format!("{}{}{}", &link[..at], if &link[at..=at] == "A" { "B" } else { "A" }, &link[at + 1..]);
        // A few bits of a zlib stream carry nothing.
        assert!(Link::decode(&changed).unwrap().ok().is_none_or(|opened| opened == whole));
    }
    let mailed = format!("<https://example.org/{}\r\n{}>\n", &link[..40], &link[40..]);
    assert_eq!(Link::decode(&mailed).unwrap().unwrap(), whole);
}

#[test]
fn a_links_schedule_is_checked_and_its_claims_are_not_believed() {
    let link = |waits| {
        let result = json!({ "solution": { "waits": waits }, "status": "optimal", "bound": 99, "run": null });
        handmade(json!({ "source": { "text": "2 1\n0 4\n0 5" }, "result": result }).to_string().as_bytes())
    };
    let outcome =
        Link::decode(&link(json!([0, 94]))).unwrap().unwrap().open().unwrap().answer.unwrap().outcome;
    assert_eq!((outcome.status, outcome.value, outcome.bound), (Status::Feasible, Some(99.into()), None));
    assert!(refusal(&link(json!([0, 3]))).contains("J1 and J2 are both on M0 at 3"));
    for waits in [json!([0]), json!([0, 4, 0]), json!([0, i64::MAX]), json!([-1, 4]), json!("x")] {
        assert!(refusal(&link(waits)).contains("does not fit"));
    }
}

#[test]
fn newer_and_oversized_links_say_so() {
    assert!(refusal("#2.abcd").contains("newer Dandori"));
    assert!(
        refusal(&handmade(br#"{"example":"jobshop/unwritten","source":{"text":""}}"#))
            .contains("newer Dandori")
    );
    assert!(refusal(&handmade(&vec![b' '; 13 << 20])).contains("more than the limit"));
}

#[test]
fn an_instance_with_a_numbered_comment_is_no_link() {
    assert!(Link::decode("#1. The first shop\n1 1\n0 5").is_none());
    assert!(Link::decode("#1. shop\n1 1\n0 5").is_none());
}
