//! A case as a program holds it. The writer and the reader work all of this out alike.

use super::line::KEY_DIGITS;
use crate::corpus::digest;
use crate::implementation::interpreter::scan::Shape;
use crate::implementation::interpreter::source::{self, Style};
use crate::implementation::interpreter::{functions, guard};
use crate::protocol::request::Request;
use crate::text::show;

pub(super) struct Packed {
    /// Names the case and what it asks, so that no line answers a case that has since changed.
    pub(super) key: String,
    /// `NEEDS SIZE SETUP:`, an assignment of SIZE characters, and then the variables' values.
    pub(super) text: String,
}

/// The packed case, or why it is withheld.
pub(super) fn pack(request: &Request) -> Result<Packed, String> {
    let shape = Shape::of(&request.expr);
    let calls = || shape.exposure.calls.iter();
    // A mainframe looks for an unknown function among all its programs, and the kit cannot list them.
    let risk = || {
        // IBM never reads the X of a hexadecimal name as a name of its own.
        let end = |call: &str| call.as_bytes().as_ptr_range().end;
        let is_suffix = |call: &str| {
            call.len() == 1
                && calls().any(|it| end(it) == end(call) && functions::is_in_library(it))
        };
        let is_safe =
            |it| functions::is_in_library(it) || functions::is_nobodys(it) || is_suffix(it);
        let name = calls().find(|it| !is_safe(it))?;
        Some(format!(
            "the function {} might be a program there; to test an unknown function, start its name with NOSUCH",
            show::plain(&show::clipped(name, 100))
        ))
    };
    if let Some(why) = guard::objection_for_all(request, &shape).or_else(risk) {
        return Err(why);
    }
    // The values are an argument that PARSE cuts up, so none is ever read as source.
    let (mut setup, mut values, mut start) = (Vec::new(), String::new(), 1);
    for (name, value) in source::variables(request) {
        let end = start + value.chars().count();
        setup.push(match value {
            "" => format!("{name} = ''"),
            _ => format!("parse arg , {start} {name} {end}"),
        });
        values += value;
        start = end;
    }
    setup.extend(Style::USUAL.numeric(&request.settings));
    let may_be_unknown = !calls().all(|call| functions::is_core(call));
    let needs = [
        (true, '0'),
        (may_be_unknown, 'F'),
        (shape.exposure.has_tilde, 'T'),
    ];
    let needs: String = needs
        .iter()
        .filter(|need| need.0)
        .map(|need| need.1)
        .collect();
    let assignment = Style::USUAL.assignment("x", &request.expr);
    let size = assignment.chars().count();
    let text = format!("{needs} {size} {};:{assignment}{values}", setup.join(";"));
    let hash = digest::of_id(&format!("{text}\n{}", request.id));
    let key = format!("{:0KEY_DIGITS$X}", hash & ((1 << (4 * KEY_DIGITS)) - 1));
    Ok(Packed { key, text })
}

/// The number of the program that holds a case. It rests on the id alone, so the reader can name
/// the program of a case whose lines are all lost.
pub(super) fn program_of(request: &Request, programs: usize) -> usize {
    // The low bits choose a shard.
    1 + (digest::of_id(&request.id) >> 32) as usize % programs
}
