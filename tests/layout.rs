//! Holds the imports to the layout in `docs/architecture.md`.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

#[path = "layout/names.rs"]
mod names;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::{self, Visit};
use syn::{ItemMod, ItemUse, UseTree, Visibility};

/// A module's or an item's path below its crate.
type Route = Vec<String>;

/// Each crate's source folder, and its stages in order.
const CRATES: [(&str, &[&str]); 3] = [
    (
        "reference/src",
        &[
            "error",
            "limits",
            "types",
            "choice",
            "expression",
            "tree",
            "working",
            "advantage/profile",
            "advantage/operator",
            "advantage/lex",
            "advantage/parse",
            "advantage/functions",
            "advantage/eval",
            "rexx/profile",
            "rexx/operator",
            "rexx/lex",
            "rexx/parse",
            "rexx/functions",
            "rexx/eval",
        ],
    ),
    (
        "runner/src",
        &[
            "text",
            "model",
            "corpus",
            "protocol",
            "implementation",
            "verdict",
            "report",
        ],
    ),
    (
        "src",
        &[
            "diagnose/generate",
            "diagnose/localise",
            "diagnose/shrink",
            "diagnose/causes",
            "sources",
            "tasks",
            "book",
            "cli",
        ],
    ),
];

/// The paths that one file names, outside its tests.
#[derive(Default)]
struct Named {
    used: Vec<Route>,
    re_exported: Vec<Route>,
}

fn flatten(tree: &UseTree, prefix: &[String], into: &mut Vec<Route>) {
    let with = |name: &syn::Ident| [prefix, &[name.to_string()]].concat();
    match tree {
        UseTree::Path(path) => flatten(&path.tree, &with(&path.ident), into),
        UseTree::Name(name) => into.push(with(&name.ident)),
        UseTree::Rename(name) => into.push(with(&name.ident)),
        UseTree::Glob(_) => into.push(prefix.to_vec()),
        UseTree::Group(group) => (group.items.iter()).for_each(|item| flatten(item, prefix, into)),
    }
}

impl Visit<'_> for Named {
    fn visit_item_use(&mut self, item: &ItemUse) {
        let into = match item.vis {
            Visibility::Inherited => &mut self.used,
            _ => &mut self.re_exported,
        };
        flatten(&item.tree, &[], into);
    }

    fn visit_item_mod(&mut self, item: &ItemMod) {
        if item.ident != "tests" {
            visit::visit_item_mod(self, item);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            let names = path.segments.iter().map(|part| part.ident.to_string());
            self.used.push(names.collect());
        }
        visit::visit_path(self, path);
    }
}

fn read_modules(folder: &Path, route: &[String], into: &mut BTreeMap<Route, Named>) {
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        let own = match name.as_str() {
            "lib" | "mod" => route.to_vec(),
            _ => [route, &[name]].concat(),
        };
        if path.is_dir() {
            read_modules(&path, &own, into);
        } else if path.extension().is_some_and(|end| end == "rs") && own != ["main"] {
            let file = syn::parse_file(&std::fs::read_to_string(&path).unwrap()).unwrap();
            into.entry(own).or_default().visit_file(&file);
        }
    }
}

/// A path from the crate's root, or `None` if it leads out of the crate.
fn absolute(from: &Route, path: &Route, modules: &BTreeMap<Route, Named>) -> Option<Route> {
    let is_child = modules.contains_key(&[from, &path[..1]].concat());
    if !is_child && !["crate", "self", "super"].contains(&path[0].as_str()) {
        return None;
    }
    let mut route = from.clone();
    for name in path {
        match name.as_str() {
            "crate" => route.clear(),
            "self" => {}
            "super" => drop(route.pop()),
            _ => route.push(name.clone()),
        }
    }
    Some(route)
}

/// The modules that each module imports from, and each import that goes through a re-export.
fn imports(folder: &str) -> (BTreeMap<String, BTreeSet<String>>, Vec<String>) {
    let mut modules = BTreeMap::new();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    read_modules(&root, &[], &mut modules);
    let (mut graph, mut indirect) = (BTreeMap::<_, BTreeSet<_>>::new(), Vec::new());
    for (from, named) in &modules {
        let routes = (named.used.iter()).filter_map(|path| absolute(from, path, &modules));
        for route in routes {
            let depth = (0..=route.len()).rfind(|&depth| modules.contains_key(&route[..depth]));
            let (to, item) = route.split_at(depth.unwrap());
            if to == from {
                continue;
            }
            // A macro is given its path by a `use` of its bare name.
            let is_re_export = |path: &Route| path.len() > 1 && path.last() == item.first();
            if to.is_empty() || modules[to].re_exported.iter().any(is_re_export) {
                indirect.push(format!("{} uses {}", from.join("/"), route.join("::")));
            }
            graph
                .entry(from.join("/"))
                .or_default()
                .insert(to.join("/"));
        }
    }
    assert!(graph.len() > 5, "{folder}: the imports were not found");
    (graph, indirect)
}

#[test]
fn an_import_names_the_defining_module() {
    for (folder, _) in CRATES {
        assert_eq!(imports(folder).1, [""; 0], "{folder}");
    }
}

#[test]
fn there_is_no_import_circle() {
    for (folder, _) in CRATES {
        let (mut graph, _) = imports(folder);
        // What is left, once all that imports nothing or is imported by nothing has gone, is circles.
        loop {
            let before = graph.clone();
            graph.retain(|from, to| {
                to.retain(|module| before.contains_key(module));
                !to.is_empty() && before.values().any(|others| others.contains(from))
            });
            if graph == before {
                break;
            }
        }
        assert_eq!(graph, BTreeMap::new(), "{folder}");
    }
}

#[test]
fn no_folder_imports_from_a_later_stage() {
    for (folder, stages) in CRATES {
        let stage =
            |module: &str| (stages.iter()).position(|stage| Path::new(module).starts_with(stage));
        for (from, targets) in imports(folder).0 {
            for to in targets {
                let is_later = stage(&from)
                    .zip(stage(&to))
                    .is_some_and(|(from, to)| to > from);
                assert!(!is_later, "{folder}: {from} imports {to}");
            }
        }
    }
}

#[test]
fn the_dialects_share_only_what_stands_outside_both() {
    let dialect = |module: &str| {
        ["advantage", "rexx"]
            .into_iter()
            .find(|it| module.starts_with(it))
    };
    for (from, targets) in imports("reference/src").0 {
        for to in targets.iter().filter(|to| dialect(to).is_some()) {
            assert_eq!(dialect(&from), dialect(to), "{from} imports {to}");
        }
    }
}
