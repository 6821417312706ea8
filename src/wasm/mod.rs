//! The page's way in. Every function converts its arguments and delegates.
//! A function that fails throws a `Failure`.

mod experiment;
mod files;
mod marking;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::schedule::RunRecord;
use crate::search::Sample;
use crate::{Answer, Diagnostic, Error, Instance, Link, Run, Settings, Source};

type Reply = Result<JsValue, JsValue>;

messages! { "page":
    bad_request(detail) = "The engine did not understand a request: {detail}.", "Check the settings.";
}

/// Unicode's NFC, by the browser's own tables.
#[cfg(target_arch = "wasm32")]
pub(crate) fn composed(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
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

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen(unchecked_return_type = "Description[]")]
pub fn models() -> Reply {
    to_js(&crate::models())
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
    provable: bool,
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
        to_js(&Reading {
            model: self.0.model(),
            layout: self.0.layout.name,
            objective: self.0.problem.objective(),
            provable: self.0.check_provable().is_ok(),
            notes: self.0.notes().to_vec(),
            document: self.0.document(),
        })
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

    /// The prover's puzzle, as JSON text.
    pub fn puzzle(&self, below: Option<f64>) -> Result<String, JsValue> {
        let puzzle = self.0.constraint_model(below.map(|below| below as i64))?;
        Ok(serde_json::to_string(&puzzle).map_err(|error| Error::from(bad_request(error)))?)
    }

    #[wasm_bindgen(js_name = puzzleAnswer, unchecked_return_type = "Answer")]
    pub fn puzzle_answer(&self, values: &[f64], below: Option<f64>) -> Reply {
        let values: Vec<i64> = values.iter().map(|value| *value as i64).collect();
        to_js(&self.0.assignment_answer(&values, below.map(|below| below as i64))?)
    }

    /// The answer for a packed solution, or for null, once the prover has found nothing better.
    #[wasm_bindgen(unchecked_return_type = "Answer")]
    pub fn proven(&self, packed: JsValue) -> Reply {
        let best = from_js::<Option<Json>>(&packed)?.map(|packed| self.0.unpack(&packed)).transpose()?;
        to_js(&self.0.proven(best))
    }

    /// Puts a view's question to the model.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn ask(&self, question: JsValue) -> Reply {
        let question: Json = from_js(&question)?;
        to_js(&self.0.problem.ask(&question).ok_or_else(|| Error::from(bad_request(&question)))?)
    }
}

#[derive(Serialize, Tsify)]
struct Progress {
    over: bool,
    /// The value, then a second goal or 0.
    best: Option<(i64, i64)>,
    fraction: f64,
    generation: u64,
    run: RunRecord,
    /// Those taken since the last report.
    samples: Vec<Sample>,
    /// Null if the best is the one last reported.
    answer: Option<Answer>,
}

/// A run in a worker.
#[wasm_bindgen]
pub struct Search {
    run: Run,
    reported: Option<(i64, i64)>,
}

#[wasm_bindgen]
impl Search {
    #[wasm_bindgen(constructor)]
    pub fn new(
        desk: &Desk,
        #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
        thread: usize,
    ) -> Result<Search, JsValue> {
        let mut run = Run::new(&desk.0, &from_js::<Settings>(&settings)?.for_thread(thread))?;
        run.keep_trace();
        Ok(Self { run, reported: None })
    }

    /// Searches for about `milliseconds`, and no further than the end of generation `last`.
    /// Gives whether there is more to do before that.
    pub fn advance(&mut self, milliseconds: f64, last: Option<f64>) -> bool {
        let timer = js_sys::global().unchecked_into::<web_sys::WorkerGlobalScope>().performance();
        let clock = || timer.as_ref().map_or_else(js_sys::Date::now, web_sys::Performance::now) / 1000.0;
        let last = last.map(|last| last as u64);
        self.run.advance_until(milliseconds / 1000.0, &clock, last);
        !self.run.is_over() && last.is_none_or(|last| self.run.generation() < last)
    }

    /// What is new. When the run is `resting`, that includes this moment's sample and answer.
    #[wasm_bindgen(unchecked_return_type = "Progress")]
    pub fn report(&mut self, resting: bool) -> Reply {
        let improved = std::mem::replace(&mut self.reported, self.run.best()) != self.run.best();
        if resting {
            self.run.sample();
        }
        to_js(&Progress {
            over: self.run.is_over(),
            best: self.run.best(),
            fraction: self.run.fraction(),
            generation: self.run.generation(),
            run: self.run.record(),
            samples: self.run.take_samples(),
            answer: (resting || improved).then(|| self.run.answer()).transpose()?,
        })
    }
}
