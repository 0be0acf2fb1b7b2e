//! `scan advantage` on indexes that are stale, cut short, corrupt or too large.

use std::fs;

use conform_runner::report::scan::{Fate, Scan};

use crate::scan_tables::{findings, path, scan};
use crate::support::Sandbox;

/// A FoxBASE index, which Advantage does not write, of keys that are in order and of 8 bytes.
pub(crate) fn plain_index(expr: &str, keys: &[[u8; 8]]) -> Vec<u8> {
    let mut file = vec![0; 512];
    let mut slots: Vec<_> = keys.iter().copied().zip(1_u32..).collect();
    let mut attributes = 2;
    while attributes == 2 || slots.len() > 1 {
        let page = |slots: &[([u8; 8], u32)]| {
            let start = file.len();
            file.extend(
                [attributes, 0, slots.len() as u8, 0]
                    .into_iter()
                    .chain([0xff; 8]),
            );
            file.extend(
                slots
                    .iter()
                    .flat_map(|(key, to)| [&key[..], &to.to_be_bytes()].concat()),
            );
            file.resize(start + 512, 0);
            (slots[slots.len() - 1].0, start as u32)
        };
        slots = slots.chunks(40).map(page).collect();
        attributes = 0;
    }
    file[..4].copy_from_slice(&slots[0].1.to_le_bytes());
    file[12] = 8;
    file[16..16 + expr.len()].copy_from_slice(expr.as_bytes());
    file
}

/// The files of the table that a file belongs to, with that file changed.
fn with_changed(name: &str, change: impl FnOnce(&mut Vec<u8>)) -> Sandbox {
    let (sandbox, table) = (Sandbox::new(), name.split(['.', '_']).next().unwrap());
    for file in path("").read_dir().unwrap().map(Result::unwrap) {
        let own = file.file_name().into_string().unwrap();
        if own.starts_with(table) {
            sandbox.write(&own, fs::read(file.path()).unwrap());
        }
    }
    let mut content = fs::read(path(name)).unwrap();
    change(&mut content);
    sandbox.write(name, content);
    sandbox
}

fn put(at: usize, bytes: &[u8]) -> impl FnOnce(&mut Vec<u8>) {
    move |file| file[at..at + bytes.len()].copy_from_slice(bytes)
}

fn replace(old: &[u8], new: &[u8]) -> impl FnOnce(&mut Vec<u8>) {
    move |file| {
        put(
            file.windows(old.len()).position(|it| it == old).unwrap(),
            new,
        )(file)
    }
}

fn number(name: &str, at: usize) -> usize {
    u32::from_le_bytes(
        fs::read(path(name)).unwrap()[at..at + 4]
            .try_into()
            .unwrap(),
    ) as usize
}

fn about(scan: &Scan) -> String {
    let all = scan.expressions.iter().flat_map(|it| &it.findings);
    all.filter_map(|it| it.about.clone()).collect()
}

#[test]
fn a_stale_index_is_called_stale() {
    let add_record = |file: &mut Vec<u8>| {
        let length = usize::from(file[10]);
        file.pop();
        file.extend_from_within(file.len() - length..);
        file[4] += 1;
    };
    for (sandbox, index, details) in [
        (
            with_changed("clipper.dbf", replace(b"-12.25", b"-12.75")),
            "clipper_qty.ntx",
            "record 3 gives number -12.75, but its key is",
        ),
        (
            with_changed("clipper.dbf", put(4, &[4])),
            "clipper_qty.ntx",
            "a key for record 5, which the table lacks",
        ),
        (
            with_changed("clipper.dbf", add_record),
            "clipper_qty.ntx",
            "record 6 has no key",
        ),
        (
            with_changed("clipper.dbf", replace(b"0229T", b"0229F")),
            "clipper_due.ntx",
            "record 1 fails the condition, but has a key",
        ),
        (
            with_changed("clipper.dbf", replace(b"0101F", b"0101T")),
            "clipper_due.ntx",
            "record 3 meets the condition, but has no key",
        ),
    ] {
        let scan = scan(sandbox.path(index), None);
        let found = findings(&scan);
        assert!(
            found.len() == 1 && found[0].contains("not-judged: the index is stale"),
            "{found:?}"
        );
        assert!(about(&scan).contains(details), "{}", about(&scan));
    }
}

#[test]
fn a_function_of_the_application_is_named_and_not_judged() {
    let sandbox = with_changed("fox.cdx", replace(b"UPPER(", b"MYKEY("));
    let scan = scan(sandbox.path("fox.cdx"), None);
    let found = "ONCE not-judged: it calls a function that the kit cannot evaluate";
    assert_eq!(findings(&scan)[0], found);
    assert_eq!(scan.host_functions, [("MYKEY".to_owned(), 1)].into());
}

#[test]
fn damage_is_named_with_its_place() {
    // The first tag's header follows the directory. A root's first slot ends in its first lower page.
    let (cdx, adi, ntx) = (
        number("deep.cdx", 1536),
        number("long.adi", 2048),
        number("deep_long.ntx", 4),
    );
    let first_ntx_slot = ntx + number("deep_long.ntx", ntx + 2) % 65536;
    let cdx_pointer = cdx + 12 + 233 + 4;
    for (name, at, bytes, cause) in [
        (
            "deep.cdx",
            cdx_pointer,
            (cdx as u32).to_be_bytes(),
            format!("the pages form a loop: the page at byte {cdx} points back to byte {cdx}"),
        ),
        (
            "long.adi",
            adi * 1024 + 12 + 404 + 4,
            (adi as u32).to_be_bytes(),
            "the pages form a loop".to_owned(),
        ),
        (
            "deep_long.ntx",
            first_ntx_slot,
            (ntx as u32).to_le_bytes(),
            "the pages form a loop".to_owned(),
        ),
        (
            "deep.cdx",
            cdx_pointer,
            700_u32.to_be_bytes(),
            "points to byte 700, where no page starts".to_owned(),
        ),
        (
            "deep.cdx",
            cdx_pointer,
            (1_u32 << 20).to_be_bytes(),
            "before the end of the page at byte 1048576".to_owned(),
        ),
        (
            "deep.cdx",
            cdx,
            [1, 0, 99, 0],
            format!("the page at byte {cdx} counts 99 keys of 241 bytes"),
        ),
        (
            "deep.cdx",
            1536 + 12,
            [0, 0, 0x60, 0],
            "byte 1548 says that a key has 0 bytes".to_owned(),
        ),
        (
            "long.adi",
            16,
            [0, 4, 9, 0],
            "byte 18 says that a page has 9 bytes".to_owned(),
        ),
        ("deep_long.ntx", 0, *b"NAME", "is no NTX index".to_owned()),
    ] {
        let sandbox = with_changed(name, put(at, &bytes));
        let ran = sandbox.conform(&["scan", "advantage", name]);
        ran.exits(2).complains(name).complains(&cause);
    }
}

#[test]
fn a_plain_idx_is_read_and_survives_a_loop() {
    let sandbox = Sandbox::new();
    sandbox.write("t.dbf", crate::tables::table("cp437"));
    let mut index = plain_index("NAME", &[*b"M\x81ller  ", *b"Smith   "]);
    sandbox.write("t.idx", &index);
    let scan = || sandbox.conform(&["scan", "advantage", "t.dbf"]);
    scan().exits(0).prints("2 match").prints("1 same");
    index[512] = 0;
    put(512 + 12 + 8, &512_u32.to_be_bytes())(&mut index);
    sandbox.write("t.idx", &index);
    scan().exits(2).complains("the pages form a loop");
}

#[cfg(unix)]
#[test]
fn a_file_past_its_limit_is_refused() {
    let grow = |sandbox: &Sandbox, name, size| {
        let file = fs::File::options().write(true).open(sandbox.path(name));
        file.unwrap().set_len(size).unwrap();
    };
    let sandbox = with_changed("deep.dbf", put(4, &100_000_001_u32.to_le_bytes()));
    grow(&sandbox, "deep.dbf", 1 << 30);
    let scan =
        |more: &[&str]| sandbox.conform(&[&["scan", "advantage", "deep.cdx"], more].concat());
    scan(&[])
        .exits(2)
        .complains("past the limit of 100000000: give --rows");
    scan(&["--rows=40"]).exits(0).prints("80 match");
    grow(&sandbox, "deep.cdx", 5 << 30);
    scan(&[]).exits(2).complains("past the limit of 4 GiB");
}

#[test]
fn no_damage_gives_a_panic_or_a_finding_that_fails() {
    let files = [
        "fox.cdx",
        "fox_qty.idx",
        "deep.cdx",
        "deep_long.ntx",
        "long.adi",
        "kinds.adi",
        "kinds.adt",
        "kinds.adm",
        "nulls.dbf",
        "fox.fpt",
    ];
    let (mut random, mut noticed) = (fastrand::Rng::with_seed(23), 0);
    for round in 0..300 {
        let sandbox = with_changed(files[round % files.len()], |file| {
            // Most bytes are padding, so those that are not get the damage.
            let used: Vec<_> = (0..file.len())
                .filter(|&at| !b"\0 xy".contains(&file[at]))
                .collect();
            for _ in 0..random.usize(1..8) {
                let at = (used[random.usize(..used.len())] + random.usize(..2)).min(file.len() - 1);
                file[at] = [0, 0xff, 1, random.u8(..)][random.usize(..4)];
            }
            if round % 7 == 0 {
                file.truncate(random.usize(..file.len()));
            }
        });
        let scan = scan(sandbox.path(""), None);
        assert!(scan.is_clean(), "{round}");
        let has_doubt = scan
            .expressions
            .iter()
            .any(|it| it.fate() == Fate::NotJudged);
        noticed += usize::from(has_doubt || !scan.unread.is_empty());
    }
    assert!(noticed > 150, "{noticed}");
}

#[test]
fn a_memo_is_found_in_the_block_whose_number_is_a_blank() {
    let sandbox = with_changed("nulls.dbf", replace(b"\x08\0\0\0\x01\0\0\0", b" "));
    let mut memos = fs::read(path("nulls.fpt")).unwrap();
    memos.resize(32 * 64, 0);
    memos.extend(b"\0\0\0\x01\0\0\0\x03far");
    sandbox.write("list.txt", "EMPTY(NOTES)");
    let record = |memos: &[u8]| {
        sandbox.write("nulls.fpt", memos);
        sandbox.conform(&[
            "record",
            "advantage",
            "list.txt",
            "--dbf=nulls.dbf",
            "--out=-",
        ])
    };
    record(&memos).exits(0).prints("far");
    let cut_short = "NOTES is a memo at byte 2048 of nulls.fpt, but that file ends too soon";
    record(&memos[..memos.len() - 1])
        .exits(1)
        .complains(cut_short);
    memos[32 * 64 + 5] = 1;
    record(&memos)
        .exits(1)
        .complains("past the limit of 65535 bytes");
}
