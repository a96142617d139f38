"""Prints the routes or the tables of an installed Python application, as its framework has them.

Run it in the application's folder, with the application's interpreter:

    python python-tables.py django routes            # with DJANGO_SETTINGS_MODULE set
    python python-tables.py django models
    python python-tables.py flask routes 'shop:create_app()'
    python python-tables.py sqlalchemy models shop.models:Base.metadata
"""

import contextlib
import importlib
import inspect
import json
import os
import re
import sys
from collections.abc import Iterable, Iterator
from typing import Any

Row = dict[str, Any]


def load(reference: str) -> Any:
    module, _, expression = reference.partition(":")
    return eval(expression, vars(importlib.import_module(module)))


def is_external(thing: Any) -> bool:
    """Whether a module, a class or a function comes from outside the current folder."""
    path = getattr(inspect.getmodule(thing), "__file__", None) or ""
    return not path.startswith(os.getcwd() + os.sep) or "site-packages" in path


def django_methods(view: Any) -> list[str]:
    """A plain function does not say which methods it takes."""
    owner = getattr(view, "view_class", None) or getattr(view, "cls", None)
    if owner is None:
        return ["ANY"]
    allowed = getattr(view, "view_initkwargs", {}).get("http_method_names", owner.http_method_names)
    actions = getattr(view, "actions", None)
    return [name for name in allowed if (name in actions if actions else hasattr(owner, name))]


def django_patterns(patterns: Iterable[Any], prefix: str, external: bool) -> Iterator[Row]:
    from django.contrib.admindocs.views import simplify_regex

    for pattern in patterns:
        path = prefix + str(pattern.pattern).lstrip("^")
        if hasattr(pattern, "url_patterns"):
            is_package = inspect.ismodule(pattern.urlconf_module) and is_external(pattern.urlconf_module)
            is_foreign = is_package or pattern.app_name == "admin"
            if is_foreign:
                # optimo lists such patterns as one route that takes the rest of the path.
                yield {"method": "ANY", "route": simplify_regex(path) + "*", "external": True}
            yield from django_patterns(pattern.url_patterns, path, external or is_foreign)
            continue
        # The REST framework adds an index and a `.json` twin of each route, and `static` adds a route for files.
        is_added = pattern.name == "api-root" or re.search(r"[<:]format>", path) or "document_root" in pattern.default_args
        for method in django_methods(pattern.callback):
            yield {"method": method, "route": simplify_regex(path), "external": bool(external or is_added)}


def django_routes() -> Iterator[Row]:
    import django
    from django.urls import get_resolver

    django.setup()
    return django_patterns(get_resolver().url_patterns, "", False)


def django_models() -> Iterator[Row]:
    import django
    from django.apps import apps

    django.setup()
    for model in apps.get_models():
        if not model._meta.proxy:
            columns = [field.column for field in model._meta.local_concrete_fields]
            yield {"table": model._meta.db_table, "columns": columns, "external": is_external(model)}


def flask_routes(reference: str) -> Iterator[Row]:
    application = load(reference)
    for rule in application.url_map.iter_rules():
        view = application.view_functions[rule.endpoint]
        external = is_external(getattr(view, "view_class", None) or inspect.unwrap(view))
        yield {"method": "|".join(sorted(rule.methods)), "route": rule.rule, "external": external}


def fastapi_routes(reference: str) -> Iterator[Row]:
    for path, operations in load(reference).openapi()["paths"].items():
        yield {"method": "|".join(operations), "route": path}


def sqlalchemy_models(reference: str) -> Iterator[Row]:
    for table in load(reference).tables.values():
        yield {"table": table.name, "columns": [column.name for column in table.columns]}


PRINTERS = {
    ("django", "routes"): django_routes,
    ("django", "models"): django_models,
    ("flask", "routes"): flask_routes,
    ("fastapi", "routes"): fastapi_routes,
    ("sqlalchemy", "models"): sqlalchemy_models,
}

if __name__ == "__main__":
    printer = PRINTERS.get(tuple(sys.argv[1:3]))
    if printer is None:
        sys.exit(__doc__)
    sys.path.insert(0, os.getcwd())
    with contextlib.redirect_stdout(sys.stderr):
        rows = list(printer(*sys.argv[3:]))
    print(json.dumps(rows, indent=1))
