package main

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path"
	"regexp"
	"strings"
)

var (
	moduleLine = regexp.MustCompile(`(?m)^module\s+"?([^\s"]+)`)
	standalone = regexp.MustCompile(`(?m)^//(go:build| \+build) ignore\b`)
	// The go command builds nothing here, so these files have definitions but no edges to judge.
	unbuilt   = regexp.MustCompile(`(^|/)(testdata/|[._])`)
	platforms = []string{"linux/amd64", "linux/arm64", "linux/386", "darwin/arm64", "windows/amd64", "freebsd/amd64", "plan9/amd64", "js/wasm"}
)

type file struct {
	answer *answer
	syntax *ast.File
	unit   *unit
	// One bit for each of the platforms on which it is built.
	builtOn uint
}

func (f *file) isTest() bool { return strings.HasSuffix(f.answer.Path, "_test.go") }

// A unit is a package with its files for every platform, a package of external tests, or one `go:build ignore` program.
type unit struct {
	importPath string
	files      []*file
	declarers  map[string][]*file
}

func declaredName(owner, name string) string { return owner + "." + name }

type world struct {
	root       string
	positions  *token.FileSet
	standard   types.Importer
	files      map[string]*file
	units      map[string]*unit
	importable map[string]*unit
	imported   map[string]*types.Package
}

func newWorld(root string) *world {
	build.Default.CgoEnabled = false
	positions := token.NewFileSet()
	return &world{
		root: root, positions: positions, standard: importer.ForCompiler(positions, "source", nil),
		files: map[string]*file{}, units: map[string]*unit{},
		importable: map[string]*unit{}, imported: map[string]*types.Package{},
	}
}

func (w *world) importPath(folder string) string {
	manifest, _ := os.ReadFile(path.Join(w.root, folder, "go.mod"))
	if match := moduleLine.FindSubmatch(manifest); match != nil {
		return string(match[1])
	}
	if folder == "." {
		return folder
	}
	return w.importPath(path.Dir(folder)) + "/" + path.Base(folder)
}

func (w *world) platformsOf(name string) (bits uint) {
	for index, platform := range platforms {
		context := build.Default
		context.GOOS, context.GOARCH, _ = strings.Cut(platform, "/")
		if matches, _ := context.MatchFile(path.Join(w.root, path.Dir(name)), path.Base(name)); matches {
			bits |= 1 << index
		}
	}
	return bits
}

func (w *world) add(name string) *answer {
	text, err := os.ReadFile(path.Join(w.root, name))
	if err != nil {
		return &answer{Path: name, Error: err.Error()}
	}
	syntax, err := parser.ParseFile(w.positions, name, text, parser.SkipObjectResolution)
	if err != nil {
		return &answer{Path: name, Error: err.Error()}
	}
	result := &answer{Path: name, Definitions: definitionsOf(w.positions, syntax)}
	if unbuilt.MatchString(name) {
		return result
	}

	key := path.Dir(name) + " " + syntax.Name.Name
	isStandalone := standalone.Match(text[:w.positions.PositionFor(syntax.Package, false).Offset])
	if isStandalone {
		key = name
	}
	if w.units[key] == nil {
		w.units[key] = &unit{importPath: w.importPath(path.Dir(name)), declarers: map[string][]*file{}}
	}
	owner := w.units[key]
	added := &file{result, syntax, owner, w.platformsOf(name)}
	w.files[name] = added
	// Of two declarations the checker keeps the first, which should be that of the first platform.
	if added.builtOn&1 != 0 {
		owner.files = append([]*file{added}, owner.files...)
	} else {
		owner.files = append(owner.files, added)
	}
	for _, found := range result.Definitions {
		declared := declaredName(found.Owner, found.Name)
		owner.declarers[declared] = append(owner.declarers[declared], added)
	}
	if !isStandalone && !strings.HasSuffix(syntax.Name.Name, "_test") && (added.builtOn != 0 || w.importable[owner.importPath] == nil) {
		w.importable[owner.importPath] = owner
	}
	return result
}

// Import gives a package of the corpus without its tests, or one of the standard library. Nothing is downloaded.
func (w *world) Import(importPath string) (*types.Package, error) {
	if target := w.importable[importPath]; target != nil {
		if _, started := w.imported[importPath]; !started {
			w.imported[importPath] = nil
			w.imported[importPath] = w.typeCheck(target, false, w, nil)
		}
		if result := w.imported[importPath]; result != nil {
			return result, nil
		}
	} else if _, err := os.Stat(path.Join(build.Default.GOROOT, "src", importPath)); err == nil {
		return w.standard.Import(importPath)
	}
	return nil, fmt.Errorf("cannot load %s", importPath)
}

// typeCheck goes on after errors, as other modules are absent and the files of all platforms are checked together.
func (w *world) typeCheck(target *unit, withTests bool, from types.Importer, info *types.Info) *types.Package {
	var syntax []*ast.File
	for _, file := range target.files {
		if withTests || !file.isTest() {
			syntax = append(syntax, file.syntax)
		}
	}
	config := types.Config{Importer: from, Error: func(error) {}, FakeImportC: true, IgnoreFuncBodies: info == nil}
	result, _ := config.Check(target.importPath, w.positions, syntax, info)
	return result
}

// testImporter shows external tests the names that their package's own test files export.
type testImporter struct {
	*world
	tested string
}

func (t testImporter) Import(importPath string) (*types.Package, error) {
	if target := t.importable[importPath]; target != nil && importPath == t.tested {
		return t.typeCheck(target, true, t.world, nil), nil
	}
	return t.world.Import(importPath)
}

func (w *world) check(target *unit) *types.Info {
	info := &types.Info{Uses: map[*ast.Ident]types.Object{}}
	w.typeCheck(target, true, testImporter{w, target.importPath}, info)
	return info
}
