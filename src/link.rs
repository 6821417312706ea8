//! Share links: `#1.` and base64url of zlib of JSON. `docs/developing/stored-data.md` lists the keys.

use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;
use tsify::Tsify;

use crate::input::MAX_BYTES;
use crate::model::Example;
use crate::schedule::{Fault, RunRecord};
use crate::{Answer, Error, Instance, Settings, Source, Status};

const VERSION: u64 = 1;
const MAX_INFLATED_BYTES: usize = 3 * MAX_BYTES;

messages! { "link":
    damaged() = "This link is cut short or damaged, so it was not opened.", "Ask for the link again, and copy all of it.";
    newer() = "This link was made by a newer Dandori.", "Open it in the latest version.";
    too_large(megabytes) = "This link unpacks to more than the limit of {megabytes} MB.", "Ask for the instance as a file.";
    misfit() = "The schedule does not fit this instance.";
}

/// What a link holds.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, Tsify)]
pub struct Link {
    pub source: Source,
    #[serde(default)]
    pub settings: Settings,
    /// The page's own state. The library only carries it.
    #[serde(default, skip_serializing_if = "Json::is_null")]
    #[tsify(type = "unknown")]
    pub(crate) view: Json,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) result: Option<Claim>,
}

/// A packed solution, and what its maker said of it.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, Tsify)]
pub(crate) struct Claim {
    #[tsify(type = "unknown")]
    pub solution: Json,
    pub status: Status,
    #[tsify(type = "number | null")]
    pub bound: Option<serde_json::Number>,
    pub run: Option<RunRecord>,
}

/// The one key that a fragment has besides those of a [`Link`].
#[derive(Deserialize)]
struct Shorthand {
    /// Stands for the source's text.
    example: Option<String>,
}

/// A link's instance, and its solution if it has one.
pub struct Opened {
    pub instance: Instance,
    /// Checked, and so `feasible` with no bound, whatever the link claims.
    pub answer: Option<Answer>,
}

/// Each one's id and text.
fn examples() -> impl Iterator<Item = (String, &'static str)> {
    crate::models::MODELS.iter().flat_map(|model| model.description.examples).flat_map(Example::versions)
}

impl Link {
    /// A link to an instance and its answer.
    pub fn new(instance: &Instance, settings: &Settings, answer: &Answer) -> Self {
        let outcome = &answer.outcome;
        let result = outcome.value.is_some().then(|| Claim {
            solution: answer.packed.clone(),
            status: outcome.status,
            bound: outcome.lower_bound.clone(),
            run: outcome.run.clone().filter(|_| outcome.proof.is_none_or(|proof| !proof.improved)),
        });
        Self { source: instance.pinned_source(), settings: settings.clone(), view: Json::Null, result }
    }

    /// The fragment of the address, from its `#` on.
    pub fn encode(&self) -> String {
        let mut payload = serde_json::json!(self);
        if let Some((id, _)) = examples().find(|(_, text)| *text == self.source.text) {
            payload["source"]["text"] = "".into();
            payload.as_object_mut().expect("a link has keys").shift_insert(
                0,
                "example".to_owned(),
                id.into(),
            );
        }
        let packed = compress_to_vec_zlib(payload.to_string().as_bytes(), 10);
        format!("#{VERSION}.{}", URL_SAFE_NO_PAD.encode(packed))
    }

    /// `None` if `text` is not meant as a link: an address or a bare fragment, with a version.
    pub fn decode(text: &str) -> Option<Result<Self, Error>> {
        let (address, fragment) = text.trim().trim_start_matches('<').split_once('#')?;
        let (version, data) = fragment.split_once('.')?;
        let version: u64 = version.parse().ok()?;
        // Mail programs fold long lines, and sentences end in punctuation.
        let data = data.trim_end_matches(['.', ',', ')', '>', '=']);
        let is_address = address.contains("://") && !address.contains(char::is_whitespace);
        let is_code = |c: char| c.is_ascii_alphanumeric() || "-_\r\n".contains(c);
        let is_fragment =
            address.is_empty() && (!data.contains(char::is_whitespace) || data.chars().all(is_code));
        (is_address || is_fragment)
            .then(|| Self::unpack(version, &data.split_whitespace().collect::<String>()))
    }

    fn unpack(version: u64, data: &str) -> Result<Self, Error> {
        if version != VERSION {
            return Err(if version > VERSION { newer() } else { damaged() }.into());
        }
        let packed = URL_SAFE_NO_PAD.decode(data).map_err(|_| damaged())?;
        let bytes = decompress_to_vec_zlib_with_limit(&packed, MAX_INFLATED_BYTES).map_err(|error| {
            match error.status {
                TINFLStatus::HasMoreOutput => too_large(MAX_INFLATED_BYTES >> 20),
                _ => damaged(),
            }
        })?;
        let json = String::from_utf8(bytes).map_err(|_| damaged())?;
        let mut link: Self = serde_json::from_str(&json).map_err(|_| damaged())?;
        let Shorthand { example } = serde_json::from_str(&json).map_err(|_| damaged())?;
        if let Some(id) = example {
            let (_, text) = examples().find(|(known, _)| *known == id).ok_or_else(newer)?;
            link.source.text = text.to_owned();
        }
        Ok(link)
    }

    /// Reads the instance and checks the solution.
    pub fn open(&self) -> Result<Opened, Error> {
        let instance = Instance::read(&self.source)?;
        let answer = self.result.as_ref().map(|claim| {
            let mut answer = instance.unpack(&claim.solution)?;
            answer.outcome.run.clone_from(&claim.run);
            Ok::<_, Error>(answer)
        });
        Ok(Opened { answer: answer.transpose()?, instance })
    }

    /// The settings that run the link's search again, to the same evaluation.
    pub fn replay(&self) -> Settings {
        match self.result.as_ref().and_then(|claim| claim.run.clone()) {
            Some(run) => Settings {
                algorithm: Some(run.algorithm),
                parameters: run.parameters,
                seed: Some(run.seed),
                time_limit: None,
                evaluations: Some(run.evaluations),
                threads: None,
            },
            None => self.settings.clone(),
        }
    }
}

impl Instance {
    /// Checks a solution in the coding of links.
    pub(crate) fn unpack(&self, packed: &Json) -> Result<Answer, Error> {
        self.answer(self.problem.unpack(packed).ok_or_else(misfit)?).map_err(Fault::error)
    }
}
