"""The functions and call sites of one file, from `ast`."""

import ast
from collections import defaultdict
from dataclasses import dataclass

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
BLOCKS = (ast.For, ast.AsyncFor, ast.With, ast.AsyncWith)
PROPERTY_ENDINGS = ("property", "getter", "setter", "deleter")


@dataclass(eq=False)
class Function:
    """A function or method outside any function body."""

    path: str
    line: int
    name: str
    # The classes around it, outermost first.
    owners: tuple
    kind: str
    is_decorated: bool
    in_protocol: bool

    def reference(self):
        return (self.path, self.line, self.name)


@dataclass(eq=False)
class Site:
    """A call, or a decorator, that gives its callee a name. `line` is that of the name."""

    path: str
    line: int
    name: str
    start: tuple
    end: tuple


def start_of(node):
    return (node.lineno, node.col_offset)


def end_of(node):
    return (node.end_lineno, node.end_col_offset)


def last_name(node):
    if isinstance(node, ast.Subscript):
        return last_name(node.value)
    return getattr(node, "id", None) or getattr(node, "attr", "")


class Source:
    def __init__(self, root, path):
        self.path = path
        # By the first line and the name that the function's code object has.
        self.functions = {}
        # By the start and end that the call's instruction has.
        self.sites = {}
        self.sites_by_name = defaultdict(list)
        self.header_ends = {}
        tree = ast.parse((root / path).read_bytes())
        self._add_functions(tree, ())
        for node in ast.walk(tree):
            if isinstance(node, ast.Call):
                self._add_site(node, node.func)
            elif isinstance(node, BLOCKS):
                self.header_ends[start_of(node)] = start_of(node.body[0])
            for decorator in getattr(node, "decorator_list", ()):
                self._add_site(decorator, decorator)

    def _add_function(self, key, line, name, classes, decorators):
        kind = "method" if classes else "function"
        if any(last_name(decorator).lower().endswith(PROPERTY_ENDINGS) for decorator in decorators):
            kind = "property"
        in_protocol = bool(classes) and any(last_name(base) == "Protocol" for base in classes[-1].bases)
        owners = tuple(each.name for each in classes)
        self.functions[key] = Function(self.path, line, name, owners, kind, bool(decorators), in_protocol)

    def _add_functions(self, scope, classes):
        for node in ast.iter_child_nodes(scope):
            if isinstance(node, FUNCTIONS):
                first_line = min(each.lineno for each in (node, *node.decorator_list))
                self._add_function((first_line, node.name), node.lineno, node.name, classes, node.decorator_list)
            elif isinstance(node, ast.ClassDef):
                self._add_functions(node, (*classes, node))
            elif isinstance(node, (ast.Assign, ast.AnnAssign)) and isinstance(node.value, ast.Lambda):
                target = node.targets[0] if isinstance(node, ast.Assign) else node.target
                if isinstance(target, ast.Name):
                    self._add_function((node.value.lineno, "<lambda>"), node.lineno, target.id, classes, ())
            elif not isinstance(node, ast.expr):
                self._add_functions(node, classes)

    def _add_site(self, call, callee):
        if not isinstance(callee, (ast.Name, ast.Attribute)):
            return
        name = last_name(callee)
        site = Site(self.path, callee.end_lineno, name, start_of(call), end_of(call))
        self.sites_by_name[name].append(site)
        self.sites[site.start, site.end] = site
        # In a chain over several lines, CPython starts a method call at the method's name.
        self.sites[(callee.end_lineno, callee.end_col_offset - len(name)), site.end] = site

    def site_within(self, start, end, name):
        """The first call of this name in an expression, or in the header of a `for` or `with` statement."""
        end = self.header_ends.get(start, end)
        sites = self.sites_by_name.get(name, ())
        return next((site for site in sites if start <= site.start and site.end <= end), None)

    def find(self, owners, name):
        """Of overloads and redefinitions, the last."""
        found = [each for each in self.functions.values() if each.name == name and each.owners == owners]
        return found[-1] if found else None
