//! What the fuzzer does with its bytes. Nothing may panic, and what is accepted must hold up.

use std::sync::LazyLock;

use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use dandori::{Answer, Instance, Link, Run, Settings, Source, Verdict};

static EXAMPLES: LazyLock<Vec<Instance>> = LazyLock::new(|| {
    let examples = dandori::models().into_iter().flat_map(|model| model.examples);
    examples.map(|example| Instance::read(&example.text.into()).unwrap()).collect()
});

/// `target` is `link`, `check`, `file`, or the name of a layout.
pub(crate) fn run(target: &str, bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    match target {
        "link" => {
            // The bytes go in as they are, and also as the JSON inside, which zlib's checksum would shield.
            let packed = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 0));
            link(&text);
            link(&format!("#1.{packed}"));
        }
        "check" => EXAMPLES.iter().for_each(|instance| check(instance, &text)),
        "file" => file(bytes),
        layout => read(&Source { layout: Some(layout.to_owned()), ..Source::from(&*text) }),
    }
}

fn link(text: &str) {
    let Some(Ok(link)) = Link::decode(text) else { return };
    let Ok(opened) = link.open() else { return };
    opened.answer.inspect(|answer| export(&opened.instance, answer));
}

fn check(instance: &Instance, result: &str) {
    if let Ok(Verdict::Valid(answer, _)) = instance.check(result) {
        export(instance, &answer);
    }
}

/// Bytes of any encoding and layout.
fn file(bytes: &[u8]) {
    let Ok((text, _)) = dandori::decode_text(bytes, &|_, bytes| Some(String::from_utf8_lossy(bytes).into()))
    else {
        return;
    };
    read(&text.as_str().into());
}

/// What is read must read the same as TOML, and have an answer that passes the checker and a link.
fn read(source: &Source) {
    let Ok(instance) = Instance::read(source) else { return };
    let converted = Instance::read(&instance.to_toml().as_str().into()).unwrap();
    assert_eq!(converted.to_json(), instance.to_json());
    let settings = Settings { evaluations: Some(3), ..Settings::default() };
    let Ok(mut run) = Run::new(&instance, &settings) else { return };
    run.advance(f64::INFINITY, &|| 0.0);
    let answer = run.answer().unwrap();
    if answer.outcome.value.is_some() {
        let opened = Link::new(&instance, &settings, &answer).open().unwrap();
        assert_eq!(opened.answer.unwrap().outcome.solution, answer.outcome.solution);
        export(&instance, &answer);
    }
}

fn export(instance: &Instance, answer: &Answer) {
    answer.to_svg().unwrap();
    // This builds every table of the model's own before it finds that none has the name.
    instance.csv(answer, "").unwrap_err();
}
