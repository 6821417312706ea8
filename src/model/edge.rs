//! What a model and its own views exchange. One declaration gives both the Rust and the TypeScript
//! types, so a renamed key fails `tsc`.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value as Json;

/// Implemented by [`edge!`].
pub(crate) trait Edge {
    /// What the views need to know of a checked solution.
    type Details: Serialize;
    /// What a student decides in a manual schedule. It is stored in links.
    type Plan: Serialize + DeserializeOwned;

    /// `None` if the question is not understood. It can come from a link, so nothing in it is trusted.
    fn reply(&self, question: &Json) -> Option<Json>;
}

/// Which of `subjects` a question is about. Released callers may say so under `kind`, or by having a key
/// of that name.
pub(crate) fn subject<'a>(question: &'a Json, subjects: &[&'a str]) -> Option<&'a str> {
    let by_key = || subjects.iter().copied().find(|subject| question.get(subject).is_some());
    question["about"].as_str().or(question["kind"].as_str()).or_else(by_key)
}

/// Each `subject(Question) -> Reply` is answered by the function `subject(&Problem, Question) ->
/// Option<Reply>`. TypeScript merges the interfaces that the models declare here under one name.
macro_rules! edge {
    ($model:ident: $Problem:ty;
     type Details = $Details:ty;
     type Plan = $Plan:ty;
     $Questions:ident { $($subject:ident($Question:ty) -> $Reply:ty;)* }) => {
        #[expect(dead_code, reason = "these are only for their TypeScript")]
        const _: () = {
            #[derive(tsify::Tsify)]
            struct ModelDetails { $model: $Details }
            #[derive(tsify::Tsify)]
            struct ModelPlans { $model: $Plan }
            #[derive(tsify::Tsify)]
            struct ModelQuestions { $model: $Questions }
            #[derive(tsify::Tsify)]
            struct $Questions { $($subject: ($Question, $Reply),)* }
        };

        impl crate::model::Edge for $Problem {
            type Details = $Details;
            type Plan = $Plan;

            fn reply(&self, question: &serde_json::Value) -> Option<serde_json::Value> {
                match crate::model::subject(question, &[$(stringify!($subject)),*]) {
                    $(Some(stringify!($subject)) => {
                        let question: $Question = serde::Deserialize::deserialize(question).ok()?;
                        let reply: $Reply = $subject(self, question)?;
                        Some(serde_json::json!(reply))
                    })*
                    Some(_) | None => None,
                }
            }
        }
    };
}
pub(crate) use edge;
