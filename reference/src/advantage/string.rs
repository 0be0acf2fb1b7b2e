//! String Operators.

use super::datum::Text;
use super::profile::{MINUS_MOVES_ZERO_BYTES, Profile};
use crate::error::Refusal;
use crate::limits::Work;
use crate::working::Trace;

pub(super) fn plus(left: Text, right: &Text, trace: &mut Trace) -> Text {
    trace.cite("advantage/string/plus");
    trace.because(|| "both are strings: joined with their spaces kept");
    Text {
        content: left.content + right,
        width: left.width + right.width,
    }
}

pub(super) fn minus(
    mut left: Text,
    right: &Text,
    profile: Profile,
    work: &mut Work,
    trace: &mut Trace,
) -> Result<Text, Refusal> {
    trace.cite("advantage/string/minus");
    let mut kept = left.trim_end_matches(' ');
    if kept.ends_with('\0') && profile.chooses(MINUS_MOVES_ZERO_BYTES, trace) {
        kept = kept.trim_end_matches([' ', '\0']);
    }
    let (kept, spaces) = (kept.len(), left.len() - kept.len());
    work.on_text(spaces)?;
    trace.because(|| {
        format!("both are strings: the left's {spaces} trailing spaces move to the end")
    });
    left.content.truncate(kept);
    Ok(Text {
        content: left.content + right + &" ".repeat(spaces),
        width: left.width + right.width,
    })
}
