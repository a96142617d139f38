package main

import (
	"go/ast"
	"go/types"
	"slices"
	"strconv"
)

type edge struct {
	Target   string `json:"target"`
	Line     int    `json:"line"`
	Optional bool   `json:"optional"`
}

type call struct {
	Line       int    `json:"line"`
	CalleePath string `json:"calleePath"`
	CalleeLine int    `json:"calleeLine"`
	Callee     string `json:"callee"`
}

func (w *world) lineOf(node ast.Node) int { return w.positions.PositionFor(node.Pos(), false).Line }

func (w *world) fileOf(object types.Object) *file {
	if object == nil {
		return nil
	}
	return w.files[w.positions.PositionFor(object.Pos(), false).Filename]
}

// declarers gives the files that declare a package-level name: several, where build tags choose between them.
func (w *world) declarers(user *file, object types.Object) []*file {
	home := w.fileOf(object)
	if home == nil || object.Parent() != object.Pkg().Scope() {
		return nil
	}
	return variants(user, home.unit.declarers[declaredName("", object.Name())])
}

// variants keeps, of the files that declare one name, those that may be built together with its user.
func variants(user *file, all []*file) []*file {
	if slices.Contains(all, user) {
		return []*file{user}
	}
	return slices.DeleteFunc(slices.Clone(all), func(other *file) bool {
		return len(all) > 1 && user.builtOn != 0 && other.builtOn != 0 && user.builtOn&other.builtOn == 0
	})
}

func (w *world) edges(user *file, info *types.Info) []edge {
	edges := []edge{}
	ast.Inspect(user.syntax, func(node ast.Node) bool {
		if name, ok := node.(*ast.Ident); ok {
			targets := w.declarers(user, info.Uses[name])
			for _, target := range targets {
				// One of the two needs a tag or platform that was not tried, so they may or may not be built together.
				apart := len(targets) > 1 && user.builtOn&target.builtOn == 0
				edges = append(edges, edge{target.answer.Path, w.lineOf(name), apart})
			}
		}
		return true
	})
	// An import for its side effects uses no name, yet runs every file of the package.
	for _, spec := range user.syntax.Imports {
		importPath, _ := strconv.Unquote(spec.Path.Value)
		if target := w.importable[importPath]; target != nil && spec.Name.String() == "_" {
			for _, file := range target.files {
				if !file.isTest() {
					edges = append(edges, edge{file.answer.Path, w.lineOf(spec), true})
				}
			}
		}
	}
	return edges
}

// callsOf gives a call of each variant of the function that may be built together with its user.
func (w *world) callsOf(user *file, name *ast.Ident, function *types.Func) (calls []call) {
	home := w.fileOf(function)
	if home == nil {
		return nil
	}
	at := slices.IndexFunc(home.answer.Definitions, func(found definition) bool { return found.position == function.Pos() })
	if at < 0 {
		return nil
	}
	owner := home.answer.Definitions[at].Owner
	for _, target := range variants(user, home.unit.declarers[declaredName(owner, name.Name)]) {
		for _, found := range target.answer.Definitions {
			if found.Owner == owner && found.Name == name.Name {
				calls = append(calls, call{w.lineOf(name), target.answer.Path, found.Line, found.Name})
			}
		}
	}
	return calls
}

func (w *world) calls(user *file, info *types.Info) []call {
	calls := []call{}
	ast.Inspect(user.syntax, func(node ast.Node) bool {
		if site, ok := node.(*ast.CallExpr); ok {
			name := bareName(site.Fun)
			if function, ok := info.Uses[name].(*types.Func); ok {
				calls = append(calls, w.callsOf(user, name, function)...)
			}
		}
		return true
	})
	return calls
}
