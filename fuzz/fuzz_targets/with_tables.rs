//! Scanning one of the tests' tables, with one of its files replaced.

use std::fs;
use std::path::Path;

use conform_kit::Dialect;
use conform_kit::tasks::eval::Given;
use conform_kit::tasks::scan::{Progress, Scanning};
use conform_runner::implementation::Control;

/// The input's first byte chooses which of these files the rest replaces.
pub fn scan(files: &[&str], input: &[u8]) {
    let Some((&choice, content)) = input.split_first() else {
        return;
    };
    let replaced = files[usize::from(choice) % files.len()];
    let table = replaced.split(['.', '_']).next().unwrap();
    let folder = tempfile::tempdir().unwrap();
    let sound = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/tables");
    for file in sound.read_dir().unwrap().map(Result::unwrap) {
        if file.file_name().to_string_lossy().starts_with(table) {
            fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
        }
    }
    fs::write(folder.path().join(replaced), content).unwrap();

    let given = Given::parse(Dialect::Advantage, &[], &[]).unwrap();
    let mut scanning = Scanning::new(given, vec![folder.path().to_owned()]);
    scanning.rows = Some(50);
    let scan = scanning.run(None, &Control::default(), &Progress::default());
    let scan = scan.unwrap();
    assert!(scan.is_clean());
    for keys in scan.expressions.iter().filter_map(|it| it.stored_keys) {
        assert!(keys.matching <= keys.checked);
    }
}
