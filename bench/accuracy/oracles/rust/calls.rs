//! Joins what each name means with the places where a name is called. It reads tokens, so macros' arguments count.

use crate::lsif::{Meanings, Place};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use serde_json::{json, Value};
use std::collections::{HashMap, HashSet};
use syn::ext::IdentExt;

fn is_punct(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

fn after_turbofish(tokens: &[TokenTree]) -> &[TokenTree] {
    if !"::<".chars().enumerate().all(|(at, wanted)| is_punct(tokens.get(at), wanted)) {
        return tokens;
    }
    let mut depth = 0;
    for at in 1..tokens.len() {
        if is_punct(tokens.get(at), '<') {
            depth += 1;
        } else if is_punct(tokens.get(at), '>') && !is_punct(tokens.get(at - 1), '-') {
            depth -= 1;
            if depth == 0 {
                return &tokens[at + 1..];
            }
        }
    }
    &[]
}

/// Every name, and whether it is called there.
fn collect_names(stream: TokenStream, names: &mut Vec<(Ident, bool)>) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) => collect_names(group.stream(), names),
            TokenTree::Ident(name) => {
                let is_declared = matches!(tokens[..at].last(), Some(TokenTree::Ident(word)) if word == "fn");
                let next = after_turbofish(&tokens[at + 1..]).first();
                let has_arguments =
                    matches!(next, Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis);
                names.push((name.clone(), has_arguments && !is_declared));
            }
            _ => {}
        }
    }
}

fn text_of(object: &Value, key: &str) -> String {
    object[key].as_str().unwrap_or_default().to_string()
}

pub struct Resolver {
    meanings: Meanings,
    /// The name of the function that is defined at each place.
    callees: HashMap<Place, String>,
    callee_names: HashSet<String>,
}

impl Resolver {
    /// Leaves in each answer only the functions that rust-analyzer compiled: not those of another platform.
    pub fn new(meanings: Meanings, answers: &mut [Value]) -> Self {
        let compiled: HashSet<&Place> = meanings.values().flatten().collect();
        let mut callees = HashMap::new();
        for answer in answers {
            let path = text_of(answer, "path");
            let Some(definitions) = answer.get_mut("definitions").and_then(Value::as_array_mut) else { continue };
            definitions.retain(|each| {
                let [line, column] = ["line", "column"].map(|key| each[key].as_u64().unwrap_or_default());
                let place = Place { path: path.clone(), line, column };
                let is_callee = (each["kind"] == "function" || each["kind"] == "method") && compiled.contains(&place);
                if is_callee {
                    callees.insert(place, text_of(each, "name"));
                }
                is_callee
            });
        }
        let callee_names = callees.values().cloned().collect();
        Resolver { meanings, callees, callee_names }
    }

    /// Adds a file's calls, and the names on each line that have a verdict.
    pub fn add_calls(&self, answer: &mut Value, text: &str) {
        let path = text_of(answer, "path");
        let lines: Vec<&str> = text.lines().collect();
        let mut names = Vec::new();
        collect_names(text.parse().unwrap_or_default(), &mut names);
        let (mut calls, mut resolved, mut unresolved) = (Vec::new(), Vec::new(), HashSet::new());
        for (token, is_called) in names {
            let start = token.span().start();
            let column = lines[start.line - 1].chars().take(start.column).map(char::len_utf16).sum::<usize>() as u64;
            let (line, name) = (start.line as u64, token.unraw().to_string());
            let Some(meaning) = self.meanings.get(&Place { path: path.clone(), line, column }) else {
                if is_called {
                    unresolved.insert((line, name));
                }
                continue;
            };
            if let Some(home) = meaning.as_ref().filter(|_| is_called) {
                if let Some(callee) = self.callees.get(home) {
                    calls.push(
                        json!({ "line": line, "calleePath": home.path, "calleeLine": home.line, "callee": callee }),
                    );
                }
            }
            resolved.push((line, name));
        }
        resolved.retain(|place| self.callee_names.contains(&place.1) && !unresolved.contains(place));
        answer["calls"] = json!(calls);
        answer["judged"] = json!(resolved);
    }
}
