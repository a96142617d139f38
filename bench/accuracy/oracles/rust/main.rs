//! Definitions from `syn`, and with `--calls`, calls from rust-analyzer. There are no edges.

mod calls;
mod lsif;

use proc_macro2::{Delimiter, LineColumn, TokenStream, TokenTree};
use serde_json::{json, Value};
use std::{env, fs, io, path::Path};
use syn::{ext::IdentExt, parse::Parse, parse::ParseStream, parse::Parser};
use syn::{Fields, ForeignItem, Ident, ImplItem, Item, TraitItem, Type, Visibility};

/// The type that holds a definition: empty outside any, `None` when it has no name (a slice, a tuple).
type Owner<'a> = Option<&'a str>;
const TOP: Owner = Some("");

#[derive(Default)]
struct Definitions(Vec<Value>);

fn is_private(visibility: &Visibility) -> bool {
    !matches!(visibility, Visibility::Public(_))
}

fn type_name(node: &Type) -> Option<String> {
    match node {
        Type::Path(node) => node.path.segments.last().map(|last| last.ident.unraw().to_string()),
        Type::Reference(node) => type_name(&node.elem),
        _ => None,
    }
}

fn sequence<T: Parse>(input: ParseStream) -> syn::Result<Vec<T>> {
    // A wrapper may take its condition as an inner attribute: `feature! { #![unix] ... }`.
    input.call(syn::Attribute::parse_inner)?;
    let mut all = Vec::new();
    while !input.is_empty() {
        all.push(input.parse()?);
    }
    Ok(all)
}

/// What a wrapper such as `cfg_rt! { ... }` or `cfg_if!` holds, as far as it is plain Rust.
fn wrapped<T: Parse>(tokens: TokenStream) -> Vec<T> {
    sequence::<T>.parse2(tokens.clone()).unwrap_or_else(|_| {
        let blocks = tokens.into_iter().filter_map(|tree| match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group.stream()),
            _ => None,
        });
        blocks.flat_map(|block| sequence::<T>.parse2(block).unwrap_or_default()).collect()
    })
}

impl Definitions {
    fn add(&mut self, name: &Ident, kind: &str, owner: Owner, optional: bool) {
        let (LineColumn { line, column }, name) = (name.span().start(), name.unraw().to_string());
        self.0.push(
            json!({ "name": name, "kind": kind, "line": line, "column": column, "owner": owner, "optional": optional }),
        );
    }

    fn fields(&mut self, fields: Fields, owner: &Ident, optional: bool) {
        for name in fields.iter().filter_map(|field| field.ident.as_ref()) {
            self.add(name, "field", Some(&owner.unraw().to_string()), optional);
        }
    }

    fn impl_item(&mut self, item: ImplItem, owner: Owner, of_trait: bool) {
        match item {
            ImplItem::Fn(node) => self.add(&node.sig.ident, "method", owner, false),
            ImplItem::Const(node) => self.add(&node.ident, "constant", owner, !of_trait && is_private(&node.vis)),
            ImplItem::Type(node) => self.add(&node.ident, "associated type", owner, false),
            ImplItem::Macro(node) => {
                wrapped(node.mac.tokens).into_iter().for_each(|inner| self.impl_item(inner, owner, of_trait))
            }
            _ => {}
        }
    }

    fn trait_item(&mut self, item: TraitItem, owner: Owner) {
        match item {
            TraitItem::Fn(node) => self.add(&node.sig.ident, "method", owner, false),
            TraitItem::Const(node) => self.add(&node.ident, "constant", owner, false),
            TraitItem::Type(node) => self.add(&node.ident, "associated type", owner, false),
            TraitItem::Macro(node) => {
                wrapped(node.mac.tokens).into_iter().for_each(|inner| self.trait_item(inner, owner))
            }
            _ => {}
        }
    }

    fn foreign_item(&mut self, item: ForeignItem) {
        match item {
            ForeignItem::Fn(node) => self.add(&node.sig.ident, "function", TOP, false),
            ForeignItem::Static(node) => self.add(&node.ident, "variable", TOP, true),
            ForeignItem::Type(node) => self.add(&node.ident, "type", TOP, false),
            _ => {}
        }
    }

    fn item(&mut self, item: Item) {
        match item {
            Item::Fn(node) => self.add(&node.sig.ident, "function", TOP, false),
            Item::Const(node) => self.add(&node.ident, "constant", TOP, is_private(&node.vis)),
            Item::Static(node) => self.add(&node.ident, "variable", TOP, true),
            Item::Type(node) => self.add(&node.ident, "type", TOP, false),
            Item::Struct(node) => {
                self.add(&node.ident, "struct", TOP, false);
                self.fields(node.fields, &node.ident, false);
            }
            Item::Union(node) => {
                self.add(&node.ident, "struct", TOP, false);
                self.fields(Fields::Named(node.fields), &node.ident, false);
            }
            Item::Enum(node) => {
                self.add(&node.ident, "enum", TOP, false);
                for variant in node.variants {
                    self.add(&variant.ident, "member", Some(&node.ident.to_string()), false);
                    self.fields(variant.fields, &variant.ident, true);
                }
            }
            Item::Trait(node) => {
                self.add(&node.ident, "trait", TOP, false);
                node.items.into_iter().for_each(|inner| self.trait_item(inner, Some(&node.ident.to_string())));
            }
            Item::Impl(node) => {
                let owner = type_name(&node.self_ty);
                node.items.into_iter().for_each(|inner| self.impl_item(inner, owner.as_deref(), node.trait_.is_some()));
            }
            Item::Mod(node) => {
                self.add(&node.ident, "module", TOP, true);
                node.content.into_iter().flat_map(|(_, items)| items).for_each(|inner| self.item(inner));
            }
            Item::ForeignMod(node) => node.items.into_iter().for_each(|inner| self.foreign_item(inner)),
            Item::Macro(node) => match node.ident {
                Some(name) => self.add(&name, "macro", TOP, false),
                None => wrapped(node.mac.tokens).into_iter().for_each(|inner| self.item(inner)),
            },
            _ => {}
        }
    }
}

fn read(file: &Path) -> Result<Vec<Value>, Box<dyn std::error::Error>> {
    let mut definitions = Definitions::default();
    syn::parse_file(&fs::read_to_string(file)?)?.items.into_iter().for_each(|item| definitions.item(item));
    Ok(definitions.0)
}

fn answer(root: &Path, path: String) -> Value {
    match read(&root.join(&path)) {
        Ok(definitions) => json!({ "path": path, "definitions": definitions }),
        Err(error) => json!({ "path": path, "error": error.to_string() }),
    }
}

fn add_calls(root: &Path, answers: &mut [Value]) -> Result<(), Box<dyn std::error::Error>> {
    let resolver = calls::Resolver::new(lsif::meanings_in(root)?, answers);
    for answer in answers.iter_mut().filter(|answer| answer.get("error").is_none()) {
        let text = fs::read_to_string(root.join(answer["path"].as_str().unwrap_or_default()))?;
        resolver.add_calls(answer, text.trim_start_matches('\u{feff}'));
    }
    Ok(())
}

fn main() {
    let root = env::args().nth(1).expect("the root is the first argument");
    let root = Path::new(&root);
    let mut answers: Vec<Value> = io::stdin().lines().map_while(Result::ok).map(|path| answer(root, path)).collect();
    if env::args().any(|argument| argument == "--calls") {
        if let Err(error) = add_calls(root, &mut answers) {
            eprintln!("{error}");
            std::process::exit(1);
        }
    }
    answers.iter().for_each(|answer| println!("{answer}"));
}
