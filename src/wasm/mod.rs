//! The page's way in. Every function converts its arguments and delegates.
//! A function that fails throws a `Failure`.

mod draft;
mod exercise;
mod experiment;
mod explain;
mod files;
mod marking;
mod proof;
mod replay;
mod search;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::input::Shape;
use crate::models::MODELS;
use crate::schedule::PALETTE;
use crate::{Diagnostic, Error, Instance, Link, Message, Outcome, Source, Verdict};

type Reply = Result<JsValue, JsValue>;

messages! { "page":
    bad_request(detail) = "The engine did not understand a request: {detail}.", "Check the settings.";
}

/// In one of Unicode's normal forms, by the browser's own tables.
#[cfg(target_arch = "wasm32")]
pub(crate) fn normalized(text: &str, form: &str) -> String {
    js_sys::JsString::from(text).normalize(form).into()
}

fn to_js(value: &impl Serialize) -> Reply {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

#[derive(Serialize, Tsify)]
struct Failure {
    diagnostics: Vec<Diagnostic>,
}

impl From<Error> for JsValue {
    fn from(Error { diagnostics }: Error) -> Self {
        to_js(&Failure { diagnostics }).unwrap_or_else(|fault| fault)
    }
}

/// By way of JSON text, so that `undefined` means "left out" and one decoder serves links too.
fn from_js<T: DeserializeOwned>(value: &JsValue) -> Result<T, Error> {
    let text = js_sys::JSON::stringify(value).ok().and_then(|text| text.as_string());
    Ok(serde_json::from_str(text.as_deref().unwrap_or("null")).map_err(bad_request)?)
}

#[wasm_bindgen(typescript_custom_section)]
const RELEASED_NAMES: &str = "export type Frame = GanttLayout;
export type FrameItem = GanttItem;
export type FrameResource = GanttResource;
export type HandAttempt = CheckedPlan;";

#[wasm_bindgen(typescript_custom_section)]
const TIME: &str = "/** In the user's own units. */
export type Time = number;";

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen(unchecked_return_type = "Description[]")]
pub fn models() -> Reply {
    to_js(&crate::models())
}

/// What the page needs before this file has arrived. The build writes it out as TypeScript.
#[derive(Serialize, Tsify)]
struct Declarations {
    palette: &'static [&'static str],
    /// Each model's name and schema.
    schemas: Vec<(&'static str, &'static Shape)>,
}

#[wasm_bindgen(unchecked_return_type = "Declarations")]
pub fn declarations() -> Reply {
    let schemas = MODELS.iter().map(|model| (model.description.name, model.schema)).collect();
    to_js(&Declarations { palette: &PALETTE, schemas })
}

#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32, JsError> {
    getrandom::u32().map_err(|error| JsError::new(&error.to_string()))
}

#[wasm_bindgen]
pub fn generate(
    model: &str,
    #[wasm_bindgen(unchecked_param_type = "Record<string, number | string>")] options: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Source | null")] base: JsValue,
) -> Result<String, JsValue> {
    let base = from_js::<Option<Source>>(&base)?.as_ref().map(Instance::read).transpose()?;
    Ok(crate::generate(model, &from_js::<Map<String, Json>>(&options)?, base.as_ref())?)
}

#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(#[wasm_bindgen(unchecked_param_type = "Link")] link: JsValue) -> Result<String, JsValue> {
    Ok(from_js::<Link>(&link)?.encode())
}

/// Null if the text is not meant as a link.
#[wasm_bindgen(js_name = decodeLink, unchecked_return_type = "Link | null")]
pub fn decode_link(text: &str) -> Reply {
    to_js(&Link::decode(text).transpose()?)
}

/// What the page knows of a valid instance.
#[derive(Serialize, Tsify)]
struct Reading {
    model: &'static str,
    layout: &'static str,
    objective: &'static str,
    /// The measures that the objective ranks by: its value's, then any that breaks ties.
    goals: Vec<&'static str>,
    /// The key of a link's view that holds a student's plan.
    plan_key: &'static str,
    provable: bool,
    /// Whether a short proof is worth trying unasked.
    is_small: bool,
    /// Those of the model that can run on it.
    algorithms: Vec<&'static str>,
    /// The one to start with, if not `auto`.
    usual_algorithm: Option<&'static str>,
    understood: Message,
    notes: Vec<Diagnostic>,
    /// The instance as its JSON would give it.
    #[tsify(type = "Record<string, unknown>")]
    document: Json,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
enum Export {
    Svg,
    Csv(String),
}

#[derive(Serialize, Tsify)]
struct Checked {
    /// Null if it is not valid.
    outcome: Option<Outcome>,
    /// Its faults, or if it is valid, remarks on what it claimed.
    messages: Vec<Message>,
}

/// A valid instance.
#[wasm_bindgen]
pub struct Desk(Instance);

#[wasm_bindgen]
impl Desk {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue) -> Result<Desk, JsValue> {
        Ok(Self(Instance::read(&from_js(&source)?)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Reading")]
    pub fn reading(&self) -> Reply {
        let provable = self.0.is_worth_proving();
        to_js(&Reading {
            model: self.0.model(),
            layout: self.0.choice.shown().name,
            objective: self.0.problem.objective(),
            goals: self.0.problem.goals(),
            plan_key: self.0.problem.plan_key(),
            provable,
            is_small: provable && self.0.is_small(),
            algorithms: self.0.algorithms().map(|algorithm| algorithm.name).collect(),
            usual_algorithm: self.0.problem.usual_algorithm(),
            understood: self.0.understood(),
            notes: self.0.notes().to_vec(),
            document: self.0.document(),
        })
    }

    /// The source as a link should hold it.
    #[wasm_bindgen(js_name = pinnedSource, unchecked_return_type = "Source")]
    pub fn pinned_source(&self) -> Reply {
        to_js(&self.0.pinned_source())
    }

    /// The text, changed as little as can be to read as `document`.
    pub fn rewrite(&self, document: JsValue) -> Result<String, JsValue> {
        Ok(self.0.rewrite(&from_js(&document)?))
    }

    /// Checks a packed solution.
    #[wasm_bindgen(unchecked_return_type = "Answer")]
    pub fn unpack(&self, packed: JsValue) -> Reply {
        to_js(&self.0.unpack(&from_js(&packed)?)?)
    }

    pub fn export(
        &self,
        packed: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Export")] kind: JsValue,
    ) -> Result<String, JsValue> {
        let answer = self.0.unpack(&from_js(&packed)?)?;
        Ok(match from_js(&kind)? {
            Export::Svg => answer.to_svg()?,
            Export::Csv(table) => self.0.csv(&answer, &table)?,
        })
    }

    /// Verifies the JSON text of anyone's result.
    #[wasm_bindgen(unchecked_return_type = "Checked")]
    pub fn check(&self, result: &str) -> Reply {
        to_js(&match self.0.check(result)? {
            Verdict::Valid(answer, remarks) => Checked { outcome: Some(answer.outcome), messages: remarks },
            Verdict::Invalid(faults) => Checked { outcome: None, messages: faults },
        })
    }

    /// The instance as JSON, or else as TOML.
    pub fn convert(&self, json: bool) -> String {
        if json { self.0.to_json() } else { self.0.to_toml() }
    }

    /// Puts a view's question to the model.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn ask(&self, question: JsValue) -> Reply {
        let question: Json = from_js(&question)?;
        to_js(&self.0.problem.ask(&question).ok_or_else(|| Error::from(bad_request(&question)))?)
    }
}
