//! Not built yet.

pub(in crate::jobshop) fn ask(
    _shop: &super::Shop,
    _question: &serde_json::Value,
) -> Option<serde_json::Value> {
    None
}
