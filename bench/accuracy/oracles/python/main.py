"""Definitions from `ast`, and edges from the import system's own path finder. No code of the corpus runs."""

import ast
import json
import sys
import warnings
from functools import lru_cache
from importlib.machinery import PathFinder
from pathlib import Path

ROOT = Path(sys.argv[1])
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
TYPE_FACTORIES = {"NewType", "NamedTuple", "namedtuple", "TypedDict"}


def definition(name, kind, node, owner, optional=False):
    return {"name": name, "kind": kind, "line": node.lineno, "owner": owner, "optional": optional}


def last_name(node):
    return getattr(node, "id", None) or getattr(node, "attr", None)


def is_stored(node, node_type):
    return isinstance(node, node_type) and isinstance(node.ctx, ast.Store)


def assigned(name, statement, owner):
    value = statement.value
    annotation = last_name(getattr(statement, "annotation", None))
    if isinstance(value, ast.Lambda):
        return definition(name, "method" if owner else "function", statement, owner)
    if owner:
        # Such names as __slots__ configure the class and are no field of it.
        return definition(name, "field", statement, owner, name.startswith("__") and name.endswith("__"))
    private = name.startswith("_")
    factory = last_name(value.func) if isinstance(value, ast.Call) else None
    if annotation == "TypeAlias" or factory in TYPE_FACTORIES:
        return definition(name, "type", statement, owner, private)
    if (name.isupper() or annotation == "Final") and factory not in ("TypeVar", "ParamSpec", "TypeVarTuple"):
        return definition(name, "constant", statement, owner, private)
    return definition(name, "variable", statement, owner, True)


def instance_fields(method, owner):
    for node in ast.walk(method):
        if is_stored(node, ast.Attribute) and last_name(node.value) in ("self", "cls"):
            yield definition(node.attr, "field", node, owner, True)


def definitions(scope, owner=""):
    for node in ast.iter_child_nodes(scope):
        if isinstance(node, FUNCTIONS):
            yield definition(node.name, "method" if owner else "function", node, owner)
            if owner:
                yield from instance_fields(node, owner)
        elif isinstance(node, ast.ClassDef):
            yield definition(node.name, "class", node, owner)
            yield from definitions(node, node.name)
        elif isinstance(node, (ast.Assign, ast.AnnAssign)):
            for target in getattr(node, "targets", None) or [node.target]:
                yield from (assigned(name.id, node, owner) for name in ast.walk(target) if is_stored(name, ast.Name))
        elif type(node).__name__ == "TypeAlias":
            yield definition(node.name.id, "type", node, owner)
        elif not isinstance(node, ast.expr):
            yield from definitions(node, owner)


@lru_cache(maxsize=None)
def search_path(folder):
    """What sys.path holds when a file in this folder runs: the folder above its package, then the projects around it."""
    top = folder
    for candidate in (folder, *folder.parents):
        if (candidate / "__init__.py").is_file() and candidate.is_relative_to(ROOT):
            top = candidate.parent
    manifests = ("pyproject.toml", "setup.py", "setup.cfg")
    above = [parent for parent in (folder, *folder.parents) if parent.is_relative_to(ROOT)]
    projects = [parent for parent in above if parent == ROOT or any((parent / name).is_file() for name in manifests)]
    if top != ROOT.parent:
        return (str(top), *(str(base) for project in projects for base in (project, project / "src")))
    return (str(top),)


@lru_cache(maxsize=None)
def find(parts, path):
    """The file of a module: empty for a namespace package, None when there is no such module."""
    origin = None
    for part in parts:
        spec = PathFinder.find_spec(part, list(path))
        if spec is None:
            return None
        origin, path = spec.origin or "", spec.submodule_search_locations or ()
    return origin


def imported_files(node, file):
    if isinstance(node, ast.Import):
        return [find(tuple(alias.name.split(".")), search_path(file.parent)) for alias in node.names]
    if node.level > len(file.parents):
        return []
    path = (str(file.parents[node.level - 1]),) if node.level else search_path(file.parent)
    module = tuple(node.module.split(".")) if node.module else ()
    return [find((*module, alias.name), path) or find(module or ("__init__",), path) for alias in node.names]


def edges(tree, file):
    for node in ast.walk(tree):
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            for target in map(Path, filter(None, imported_files(node, file))):
                if target.is_relative_to(ROOT):
                    yield {"target": target.relative_to(ROOT).as_posix(), "line": node.lineno}


def answer(path):
    file = ROOT / path
    try:
        tree = ast.parse(file.read_bytes())
    except (SyntaxError, ValueError) as error:
        return {"path": path, "error": str(error)}
    # The import system knows nothing of stubs, so it cannot say what one imports.
    resolved = list(edges(tree, file)) if file.suffix == ".py" else None
    return {"path": path, "definitions": list(definitions(tree)), "edges": resolved}


warnings.simplefilter("ignore")
for line in sys.stdin.read().split("\n"):
    print(json.dumps(answer(line)))
