//! File names that hold on every system. Windows keeps some for devices and bars some characters,
//! and both it and macOS ignore letter case.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use crate::text::problem::Problem;

/// It follows a device's name in a file's name, and is no part of the id.
const ESCAPE: char = '~';

/// How a part of an id is spelt in a path: `nul` is `nul~`, since Windows keeps `nul.yaml`.
pub fn file_name(part: &str) -> String {
    let (start, rest) = at_first_point(part);
    if is_device(start) {
        return format!("{start}{ESCAPE}{rest}");
    }
    part.to_owned()
}

/// The reverse of [`file_name`].
pub(super) fn id_part(name: &str) -> String {
    let (start, rest) = at_first_point(name);
    match start.strip_suffix(ESCAPE) {
        Some(device) if is_device(device) => [device, rest].concat(),
        _ => name.to_owned(),
    }
}

/// Why Windows cannot hold each of these paths that it cannot. All are below one folder.
pub fn unportable<'a>(paths: impl IntoIterator<Item = &'a Path>) -> Vec<Problem> {
    let mut spellings = HashMap::<_, PathBuf>::new();
    let mut problem = |path: &Path| {
        let name = path.file_name()?.to_string_lossy();
        let folded = path.to_string_lossy().to_lowercase();
        let first = spellings.entry(folded).or_insert_with(|| path.to_owned());
        name_fault(&name).or_else(|| {
            (first != path).then(|| {
                let first = first.display();
                format!("Windows and macOS take `{name}` for {first}: rename one")
            })
        })
    };
    let problem = |path: &Path| {
        Some(Problem::in_file(
            path,
            path.ancestors().find_map(&mut problem)?,
        ))
    };
    paths.into_iter().filter_map(problem).collect()
}

fn name_fault(name: &str) -> Option<String> {
    if is_device(at_first_point(name).0) {
        let spelt = file_name(name);
        return Some(format!(
            "Windows keeps `{name}` for a device: name it `{spelt}`, which gives the same ids"
        ));
    }
    if name.ends_with(['.', ' ']) {
        return Some(format!(
            "Windows drops the last character of `{name}`: rename it"
        ));
    }
    let barred = name
        .chars()
        .find(|&c| c < ' ' || r#"<>:"\|?*"#.contains(c))?;
    Some(format!(
        "Windows allows no {barred:?} in a name: rename `{name}`"
    ))
}

fn at_first_point(name: &str) -> (&str, &str) {
    name.split_at(name.find('.').unwrap_or(name.len()))
}

fn is_device(start: &str) -> bool {
    let name = start.trim_end_matches(' ').to_ascii_uppercase();
    let port = name.strip_prefix("COM").or(name.strip_prefix("LPT"));
    port.is_some_and(|number| number.chars().count() == 1 && "0123456789¹²³".contains(number))
        || ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&name.as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn problems(paths: &[&str]) -> Vec<String> {
        let problems = unportable(paths.iter().map(Path::new));
        problems.iter().map(ToString::to_string).collect()
    }

    #[test]
    fn a_device_is_refused_and_its_escape_gives_the_same_id() {
        for part in ["nul", "Con", "aux.old", "COM1", "lpt²", "prn ", "conin$"] {
            assert_eq!(id_part(&file_name(part)), part);
            assert_eq!(problems(&[&format!("{part}.yaml")]).len(), 1, "{part}");
            assert_eq!(problems(&[&format!("a/{part}/b.yaml")]).len(), 1, "{part}");
            assert_eq!(problems(&[&format!("{}.yaml", file_name(part))]), [""; 0]);
        }
    }

    #[test]
    fn other_names_stay_as_they_are() {
        for part in ["null", "nul-byte", "com10", "com", "old.nul", "a~", "nul_"] {
            assert_eq!([file_name(part), id_part(part)], [part; 2]);
            assert_eq!(problems(&[part]), [""; 0]);
        }
    }

    #[test]
    fn barred_characters_and_names_that_fold_together_are_refused() {
        for path in ["a?.yaml", "a<b/c.yaml", "a./b.yaml", "a /b.yaml", "a\tb"] {
            assert_eq!(problems(&[path]).len(), 1, "{path}");
        }
        assert!(problems(&["a/É.yaml", "a/é.yaml"])[0].contains("take `é.yaml` for a/É.yaml"));
        assert!(problems(&["a/b.yaml", "A/c.yaml"])[0].contains("take `A` for a:"));
    }
}
