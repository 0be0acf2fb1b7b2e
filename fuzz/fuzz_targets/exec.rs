//! A scan of one exec, from its bytes to each report.

#![no_main]

use conform_kit::Dialect;
use conform_kit::tasks::eval::Given;
use conform_kit::tasks::scan::{Progress, Scanning};
use conform_runner::implementation::Control;
use conform_runner::report::{Options, scan::Format};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, input).unwrap();
    let given = Given::parse(Dialect::Rexx, &[], &[]).unwrap();
    let scanning = Scanning::new(given, vec![file.path().into()]);
    let scan = scanning.run(None, &Control::default(), &Progress::default());
    let scan = scan.unwrap();
    for format in Format::ALL {
        let report = format.render(&scan, Options::default());
        assert!(!report.contains(|c: char| c.is_control() && c != '\n'));
    }
});
