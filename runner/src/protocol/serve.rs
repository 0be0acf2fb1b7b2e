//! The implementation's side of the protocol.

use std::collections::BTreeMap;
use std::io::{self, BufRead, Read, Write};

use encoding_rs::{Decoder, Encoding, UTF_16BE, UTF_16LE};
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use super::answer::seeming_id;
use super::hello::Hello;
use super::lines::{Line, LineSplitter, too_long};
use super::request::Request;
use crate::model::declaration::{Field, Record};
use crate::model::dialect::Dialect;
use crate::model::settings::{Setting, Settings};
use crate::model::value::{ErrorKind, Outcome};

#[derive(Deserialize)]
struct Eval {
    dialect: Dialect,
    expr: String,
    #[serde(default)]
    settings: BTreeMap<String, Json>,
    #[serde(default)]
    vars: BTreeMap<String, Field>,
}

#[derive(Serialize)]
struct Answer<'a> {
    id: &'a Json,
    #[serde(flatten)]
    outcome: Outcome,
}

/// Answers each request line until the input ends. A bad line gets an `other` error.
pub fn serve(
    mut input: impl BufRead,
    mut output: impl Write,
    hello: &Hello,
    evaluate: impl Fn(&Request) -> Outcome,
) -> io::Result<()> {
    let mut start = Vec::new();
    input.by_ref().take(2).read_to_end(&mut start)?;
    let mut decoder = utf16(&start).map(Encoding::new_decoder_with_bom_removal);
    let mut input = start.as_slice().chain(input);
    let mut splitter = LineSplitter::default();
    let mut answers = Vec::new();
    loop {
        let chunk = input.fill_buf()?;
        let length = chunk.len();
        let mut answer = |line: Line| answer_into(&mut answers, line, hello, &evaluate);
        match &mut decoder {
            Some(decoder) => splitter.feed(decoded(decoder, chunk).as_bytes(), &mut answer),
            None => splitter.feed(chunk, &mut answer),
        }
        if length == 0 {
            answer(splitter.rest());
        }
        // Nothing is held back while waiting for more input.
        output.write_all(&answers)?;
        output.flush()?;
        if length == 0 {
            return Ok(());
        }
        answers.clear();
        input.consume(length);
    }
}

/// PowerShell's `>` writes UTF-16. A request starts with ASCII, so two bytes tell.
fn utf16(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [0xff, 0xfe] | [1..=0x7f, 0] => Some(UTF_16LE),
        [0xfe, 0xff] | [0, 1..=0x7f] => Some(UTF_16BE),
        _ => None,
    }
}

/// An empty chunk is the end of the input.
fn decoded(decoder: &mut Decoder, chunk: &[u8]) -> String {
    let room = decoder.max_utf8_buffer_length(chunk.len());
    let mut text = String::with_capacity(room.unwrap_or_default());
    // With that much room, all of the chunk is read.
    let _ = decoder.decode_to_string(chunk, &mut text, chunk.is_empty());
    text
}

fn answer_into(
    answers: &mut Vec<u8>,
    line: Line,
    hello: &Hello,
    evaluate: impl Fn(&Request) -> Outcome,
) {
    if line.bytes.is_empty() {
        return;
    }
    let json = match serde_json::from_slice::<Json>(line.bytes) {
        _ if line.is_too_long => Err(too_long()),
        json => json.map_err(|error| error.to_string()),
    };
    // Writing these types to memory cannot fail.
    let _ = match json {
        Ok(json) if json["op"] == "hello" => serde_json::to_writer(&mut *answers, &hello.to_json()),
        json => {
            let id = match &json {
                Ok(json) => &json["id"],
                Err(_) => &seeming_id(line.bytes).into(),
            };
            let outcome = match json.as_ref().map_err(String::clone).and_then(request) {
                Ok(request) => evaluate(&request),
                Err(why) => Outcome::error(ErrorKind::Other, format!("bad request: {why}")),
            };
            serde_json::to_writer(&mut *answers, &Answer { id, outcome })
        }
    };
    answers.push(b'\n');
}

fn request(json: &Json) -> Result<Request, String> {
    if json["op"] != "eval" {
        return Err("\"op\" must be \"hello\" or \"eval\"".to_owned());
    }
    let Eval {
        dialect,
        expr,
        settings,
        vars,
    } = Eval::deserialize(json).map_err(|error| error.to_string())?;
    let known = settings
        .iter()
        .filter(|(name, _)| dialect.check_setting_name(name).is_ok());
    let settings = known.map(|(name, value)| {
        let value = Setting::deserialize(value)
            .map_or_else(|_| value.to_string(), |setting| setting.to_string());
        dialect.parse_setting(name, &value)
    });
    let settings = Settings(settings.collect::<Result<_, _>>()?);
    dialect.check_settings(&settings)?;
    let named = vars
        .into_iter()
        .map(|(name, field)| Ok((dialect.variable_name(&name)?, field)));
    let record = Record::of(named.collect::<Result<Vec<_>, String>>()?)?;
    (record.vars.values()).try_for_each(|value| dialect.check_value(value))?;
    let id = json["id"].as_str().unwrap_or_default().to_owned();
    let mut request = Request::new(id, dialect, expr, &settings, BTreeMap::new());
    request.vars = record.vars;
    request.declarations = record.declarations;
    request.field_types = record.field_types;
    Ok(request)
}
