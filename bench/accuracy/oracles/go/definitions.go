package main

import (
	"go/ast"
	"go/token"
)

type definition struct {
	Name     string `json:"name"`
	Kind     string `json:"kind"`
	Line     int    `json:"line"`
	Owner    string `json:"owner"`
	Optional bool   `json:"optional"`
	position token.Pos
}

// bareName finds the name in *T, T[K] and pkg.T.
func bareName(expression ast.Expr) *ast.Ident {
	switch node := expression.(type) {
	case *ast.Ident:
		return node
	case *ast.SelectorExpr:
		return node.Sel
	case *ast.StarExpr:
		return bareName(node.X)
	case *ast.ParenExpr:
		return bareName(node.X)
	case *ast.IndexExpr:
		return bareName(node.X)
	case *ast.IndexListExpr:
		return bareName(node.X)
	}
	return nil
}

type collector struct {
	positions *token.FileSet
	found     []definition
}

func (c *collector) add(name *ast.Ident, kind, owner string, optional bool) {
	if name != nil {
		line := c.positions.PositionFor(name.Pos(), false).Line
		c.found = append(c.found, definition{name.Name, kind, line, owner, optional || name.Name == "_", name.Pos()})
	}
}

func (c *collector) addMembers(fields *ast.FieldList, kind, owner string) {
	for _, field := range fields.List {
		for _, name := range field.Names {
			c.add(name, kind, owner, false)
		}
		if len(field.Names) == 0 {
			// A map may show an embedded type as a field or as a base.
			c.add(bareName(field.Type), "field", owner, true)
		}
	}
}

func (c *collector) addSpec(spec ast.Spec, keyword token.Token) {
	switch spec := spec.(type) {
	case *ast.TypeSpec:
		c.add(spec.Name, "type", "", false)
		switch body := spec.Type.(type) {
		case *ast.StructType:
			c.addMembers(body.Fields, "field", spec.Name.Name)
		case *ast.InterfaceType:
			c.addMembers(body.Methods, "method", spec.Name.Name)
		}
	case *ast.ValueSpec:
		for _, name := range spec.Names {
			c.add(name, keyword.String(), "", keyword == token.VAR || !name.IsExported())
		}
	}
}

func definitionsOf(positions *token.FileSet, file *ast.File) []definition {
	c := collector{positions: positions}
	for _, declaration := range file.Decls {
		switch declaration := declaration.(type) {
		case *ast.FuncDecl:
			if declaration.Recv.NumFields() == 0 {
				c.add(declaration.Name, "function", "", false)
			} else if owner := bareName(declaration.Recv.List[0].Type); owner != nil {
				c.add(declaration.Name, "method", owner.Name, false)
			}
		case *ast.GenDecl:
			for _, spec := range declaration.Specs {
				c.addSpec(spec, declaration.Tok)
			}
		}
	}
	return c.found
}
