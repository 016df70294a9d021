//! Finds the paths in the files of a crate, and follows each to the file that defines its item.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

type Segments = Vec<String>;

/// What one file holds.
#[derive(Default)]
struct Module {
    file: String,
    /// The names that `use` brings in, and their paths.
    names: BTreeMap<String, Segments>,
    /// The paths before each `::*`.
    globs: Vec<Segments>,
    /// The names that follow `struct`, `fn` and the like.
    items: BTreeSet<String>,
    /// The paths of private `use`s and those in the code, which may be a single name.
    paths: BTreeSet<Segments>,
}

/// The modules of a crate, by their paths.
pub struct Crate(BTreeMap<Segments, Module>);

/// What a path leads to: a module, or an item of that name in it.
type Place = (Segments, Option<String>);

impl Crate {
    /// Reads the `.rs` files under `root`.
    pub fn read(root: &Path) -> Self {
        let (mut files, mut open) = (Vec::new(), vec![root.to_owned()]);
        while let Some(path) = open.pop() {
            if path.is_dir() {
                open.extend(fs::read_dir(&path).unwrap().map(|entry| entry.unwrap().path()));
            } else if path.extension().is_some_and(|it| it == "rs") {
                let name = path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/");
                files.push((name, fs::read_to_string(path).unwrap()));
            }
        }
        Self::of(files.iter().map(|(name, text)| (name.as_str(), text.as_str())))
    }

    /// Takes the name and the text of each file.
    pub fn of<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let mut modules = BTreeMap::new();
        for (file, text) in files {
            let parts = file.trim_end_matches(".rs").split('/');
            let path: Segments =
                parts.filter(|it| !["mod", "lib"].contains(it)).map(Into::into).collect();
            if !path.iter().any(|it| it == "tests" || it == "fixtures") {
                let mut module = Module { file: file.into(), ..Module::default() };
                module.scan(text.parse().unwrap(), 0);
                modules.insert(path, module);
            }
        }
        Self(modules)
    }

    /// For each file and another that it imports, the names that it takes from that one.
    pub fn imports(&self) -> BTreeMap<(&str, &str), BTreeSet<String>> {
        let mut imports = BTreeMap::<_, BTreeSet<_>>::new();
        for (here, module) in &self.0 {
            for path in &module.paths {
                let Some((there, Some(name))) = self.follow(here, path, 0) else { continue };
                if there != *here {
                    imports.entry((&*module.file, &*self.0[&there].file)).or_default().insert(name);
                }
            }
        }
        imports
    }

    /// Where `path` leads from the module `start`, unless that is outside the crate.
    fn follow(&self, start: &Segments, path: &[String], depth: u8) -> Option<Place> {
        let mut module = start.clone();
        for (at, segment) in path.iter().enumerate() {
            match segment.as_str() {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                "self" => {}
                // A name alone is an item, even where a module has that name too.
                name => match self.find(&module, name, at + 1 == path.len(), depth) {
                    Some((inner, None)) => module = inner,
                    Some(item) => return Some(item),
                    // What a macro defines has no keyword before it.
                    None if at > 0 && !self.0[&module].names.contains_key(name) => {
                        return Some((module, Some(name.into())));
                    }
                    None => return None,
                },
            }
        }
        Some((module, None))
    }

    /// What `name` means in the module `path`.
    fn find(&self, path: &Segments, name: &str, is_last: bool, depth: u8) -> Option<Place> {
        let module = self.0.get(path).filter(|_| depth < 12)?;
        let child = [path.as_slice(), &[name.to_owned()]].concat();
        let child = self.0.contains_key(&child).then_some((child, None));
        if child.is_some() && !is_last {
            return child;
        }
        let is_defined = module.items.contains(name);
        match module.names.get(name) {
            // `pub(crate) use name;` exports a macro that is defined beside it.
            Some(target) if *target != [name] => self.follow(path, target, depth + 1),
            _ if is_defined => Some((path.clone(), Some(name.into()))),
            _ => child.or_else(|| {
                let mut globs = module.globs.iter().filter(|glob| glob[0] != name);
                globs.find_map(|glob| {
                    self.find(&self.follow(path, glob, depth + 4)?.0, name, is_last, depth + 4)
                })
            }),
        }
    }
}

impl Module {
    /// Collects what `tokens` hold. They stand within `inline` modules that have no file.
    fn scan(&mut self, tokens: TokenStream, inline: usize) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let words: Vec<_> = tokens.iter().map(word).collect();
        let before = |at: usize, back: usize| at.checked_sub(back).map_or("", |at| &words[at]);
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let mut end = at + 1;
            match token {
                TokenTree::Group(group) if group.to_string().replace(' ', "") == "[cfg(test)]" => {
                    end += words[at..].iter().position(|it| it == ";" || it == "{").unwrap();
                }
                TokenTree::Group(_) if before(at, 1) == "#" => {}
                // The paths in code that a procedural macro writes belong to another crate.
                TokenTree::Group(_) if before(at, 1) == "!" && before(at, 2).contains("quote") => {}
                TokenTree::Group(group) => {
                    self.scan(group.stream(), inline + usize::from(before(at, 2) == "mod"));
                }
                TokenTree::Ident(name) if name == "use" && words[at + 1] != "<" => {
                    end = words[at..].iter().position(|it| it == ";").map_or(end, |len| at + len);
                    let is_export = before(at, 1) == "pub" || before(at, 2) == "pub";
                    self.scan_use(&tokens[at + 1..end], Vec::new(), is_export, inline);
                }
                TokenTree::Ident(name) => {
                    let mut path = vec![name.to_string()];
                    while let [first, second, next, ..] = &words[end..] {
                        if first != ":" || second != ":" || next == "<" {
                            break;
                        }
                        path.push(next.clone());
                        end += 3;
                    }
                    match (before(at, 2), before(at, 1)) {
                        (_, "struct" | "enum" | "trait" | "type" | "fn" | "const" | "static")
                        | ("macro_rules", "!") => drop(self.items.insert(name.to_string())),
                        // These are modules, methods, paths of other crates, and what a macro writes elsewhere.
                        (_, "mod" | "." | "$") | (":", ":") => {}
                        _ => drop(self.paths.insert(from_file(path, inline))),
                    }
                }
                _ => {}
            }
            at = end;
        }
    }

    /// Collects the tree of a `use`, of which `path` has been read.
    fn scan_use(
        &mut self,
        tokens: &[TokenTree],
        mut path: Segments,
        is_export: bool,
        inline: usize,
    ) {
        let mut tokens = tokens.iter();
        let mut alias = None;
        while let Some(token) = tokens.next() {
            match (token, word(token).as_str()) {
                (TokenTree::Group(group), _) => {
                    let inner: Vec<_> = group.stream().into_iter().collect();
                    for tree in inner.split(|it| word(it) == ",").filter(|it| !it.is_empty()) {
                        self.scan_use(tree, path.clone(), is_export, inline);
                    }
                    return;
                }
                (_, "$") => return,
                (_, "*") => return self.globs.push(from_file(path, inline)),
                (_, "as") => alias = tokens.next().map(word),
                (_, ":" | "self") => {}
                (_, name) => path.push(name.into()),
            }
        }
        let Some(name) = alias.or(path.last().cloned()) else { return };
        let path = from_file(path, inline);
        if !is_export {
            self.paths.insert(path.clone());
        }
        self.names.insert(name, path);
    }
}

/// A token as text. A group is `{` if it has braces, and else empty.
fn word(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "{".into(),
        TokenTree::Group(_) => String::new(),
        _ => token.to_string(),
    }
}

/// A path that stands within `inline` modules, as the file's own module would write it.
fn from_file(mut path: Segments, inline: usize) -> Segments {
    for segment in path.iter_mut().take(inline).take_while(|it| *it == "super") {
        *segment = "self".into();
    }
    path
}
