use proptest::prelude::*;
use serde_json::json;

use super::{steps, texts};
use crate::common::{generate, read, seeded};
use crate::model_helpers::with_parameters;

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_worked_rules_give_the_engines_sequences(orders in 1..14, seed in 0..1_000) {
        let instance = read(&generate("rice", json!({ "orders": orders, "seed": seed })));
        for rule in ["edd", "group"] {
            prop_assert_eq!(steps(&instance, &with_parameters(rule, json!({}))).len() as i32, 3 * orders + 1);
        }
    }
}

#[test]
fn the_reasons_speak_in_clock_times_and_pots() {
    let line = include_str!("../../../examples/rice/four-orders.toml");
    assert_eq!(
        texts(line, &with_parameters("edd", json!({})))[5],
        "B goes next, because it is due first, at 06:12."
    );
    let grouped = texts(line, &with_parameters("group", json!({})));
    assert_eq!(grouped[6], "The rice changes, so after 6 pots of water B cooks from 06:08 to 06:11.");
    assert_eq!(grouped[8], "D goes next, because it needs the fewest pots of water, 0.");
}
