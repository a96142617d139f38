//! What each name in a Cargo project means, from `rust-analyzer lsif`. That runs its build scripts and macros.

use serde_json::Value;
use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::{error::Error, fs, path::Path};

/// A root-relative path (a URI outside the root), a line from 1, and a UTF-16 column from 0.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Place {
    pub path: String,
    pub line: u64,
    pub column: u64,
}

/// Each name that was resolved, and where it is defined, if anywhere.
pub type Meanings = HashMap<Place, Option<Place>>;

/// `lsif` takes no settings, so this is the only way to have it read code behind a feature.
fn with_every_feature(manifest: &str) -> Option<String> {
    let mut manifest: toml::Table = manifest.parse().ok()?;
    let features = manifest.get_mut("features")?.as_table_mut()?;
    let all: Vec<String> = features.keys().filter(|name| *name != "default").cloned().collect();
    let mut enabled = features.remove("default").and_then(|list| list.as_array().cloned()).unwrap_or_default();
    enabled.extend(all.into_iter().map(toml::Value::from));
    features.insert("default".into(), enabled.into());
    Some(manifest.to_string())
}

fn copy_project(from: &Path, to: &Path) -> Result<(), Box<dyn Error>> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let (name, source) = (entry.file_name(), entry.path());
        if entry.file_type()?.is_dir() {
            if name != ".git" && !source.join("CACHEDIR.TAG").exists() {
                copy_project(&source, &to.join(name))?;
            }
        } else if name == "Cargo.toml" {
            let manifest = fs::read_to_string(source)?;
            fs::write(to.join(name), with_every_feature(&manifest).unwrap_or(manifest))?;
        } else if source.is_file() {
            fs::copy(source, to.join(name))?;
        }
    }
    Ok(())
}

/// The parts of the dump that lead from a name's range, by its result set, to the range of its definition.
#[derive(Default)]
struct Graph {
    paths: HashMap<u64, String>,
    starts: HashMap<u64, (u64, u64)>,
    documents: HashMap<u64, u64>,
    result_sets: HashMap<u64, u64>,
    definition_results: HashMap<u64, u64>,
    first_items: HashMap<u64, u64>,
}

impl Graph {
    fn add(&mut self, element: &Value, root_uri: &str) -> Option<()> {
        let number = |key: &str| element[key].as_u64();
        let targets = || element["inVs"].as_array().into_iter().flatten().filter_map(Value::as_u64);
        match element["label"].as_str()? {
            "document" => {
                let uri = element["uri"].as_str()?;
                self.paths.insert(number("id")?, uri.strip_prefix(root_uri).unwrap_or(uri).into());
            }
            "range" => {
                let start = &element["start"];
                self.starts.insert(number("id")?, (start["line"].as_u64()? + 1, start["character"].as_u64()?));
            }
            "contains" => {
                let document = number("outV")?;
                self.documents.extend(targets().map(|range| (range, document)));
            }
            "next" => _ = self.result_sets.insert(number("outV")?, number("inV")?),
            "textDocument/definition" => _ = self.definition_results.insert(number("outV")?, number("inV")?),
            "item" => {
                let range = targets().next()?;
                self.documents.insert(range, number("document")?);
                self.first_items.entry(number("outV")?).or_insert(range);
            }
            _ => {}
        }
        Some(())
    }

    fn place(&self, range: &u64) -> Option<Place> {
        let &(line, column) = self.starts.get(range)?;
        Some(Place { path: self.paths.get(self.documents.get(range)?)?.clone(), line, column })
    }

    fn meanings(&self) -> Meanings {
        let definition = |set: &u64| self.place(self.first_items.get(self.definition_results.get(set)?)?);
        self.result_sets.iter().filter_map(|(range, set)| Some((self.place(range)?, definition(set)))).collect()
    }
}

fn analyze(project: &Path) -> Result<Meanings, Box<dyn Error>> {
    let log = project.join("rust-analyzer.log");
    let mut analyzer = Command::new("rust-analyzer")
        .arg("lsif")
        .arg(project)
        .stdout(Stdio::piped())
        .stderr(fs::File::create(&log)?)
        .spawn()
        .map_err(|error| format!("Cannot start rust-analyzer: {error}"))?;
    let root_uri = format!("file://{}/", project.display());
    let mut graph = Graph::default();
    for line in BufReader::new(analyzer.stdout.take().ok_or("no output")?).lines() {
        graph.add(&serde_json::from_str(&line?)?, &root_uri);
    }
    if !analyzer.wait()?.success() {
        return Err(format!("rust-analyzer failed:\n{}", fs::read_to_string(log)?).into());
    }
    Ok(graph.meanings())
}

/// Works on a copy, as Cargo writes into the project.
pub fn meanings_in(root: &Path) -> Result<Meanings, Box<dyn Error>> {
    let copy = std::env::temp_dir().canonicalize()?.join(format!("optimo-oracle-{}", std::process::id()));
    let meanings = copy_project(root, &copy).and_then(|()| analyze(&copy));
    fs::remove_dir_all(copy)?;
    meanings
}
