//! The built-in cases as they were last released, by which the kit tells which of them are newer
//! than a known-failures file.

/// A line `RELEASE DIGEST ID` for each case. Only the test below writes it.
pub(crate) const HISTORY: &str = include_str!("history.txt");

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::fs;
    use std::path::Path;

    use conform_runner::{KnownFailures, Selection, load};

    use super::HISTORY;
    use crate::embedded::embedded_corpus;

    /// With `CONFORM_RELEASE` set to the kit's version, this takes the step that a release needs.
    #[test]
    fn the_history_knows_the_released_cases() {
        let corpus = load::corpus(&embedded_corpus(), &Selection::default()).unwrap();
        let renewed = KnownFailures::renewed_history(HISTORY, &corpus.cases);
        // A change to the digest would make every case seem new, and so excuse every regression.
        let today = HashSet::<_>::from_iter(renewed.lines());
        let changed = HISTORY.lines().filter(|line| !today.contains(line));
        assert!(changed.count() <= HISTORY.lines().count() / 2);

        if let Ok(version) = std::env::var("CONFORM_RELEASE") {
            assert_eq!(version, env!("CARGO_PKG_VERSION"), "set the version first");
            let root = Path::new(env!("CARGO_MANIFEST_DIR"));
            let ids = corpus.ids().join("\n") + "\n";
            fs::write(root.join("src/history.txt"), renewed).unwrap();
            fs::write(root.join("tests/released-ids.txt"), ids).unwrap();
        }
    }
}
