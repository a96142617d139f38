"""Calls by execution, and the functions that each test file runs. This runs the project's code."""

import argparse
import json
import sys
import tempfile
import warnings
from collections import Counter, defaultdict
from pathlib import Path

from oracle_runner import trace_tests
from oracle_source import Source


def callee(reference):
    return dict(zip(("calleePath", "calleeLine", "callee"), reference))


def definition(function):
    owner = function.owners[-1] if function.owners else ""
    return {"name": function.name, "kind": function.kind, "line": function.line, "owner": owner}


def why_unnamed(function):
    if function.kind == "property":
        return "properties"
    if function.name in ("__init__", "__new__"):
        return "constructors"
    return "operators and protocols" if function.name.startswith("__") else "through another name"


class Findings:
    """All traces together."""

    def __init__(self, sources, traces):
        self.functions = {each.reference(): each for source in sources for each in source.functions.values()}
        self.protocol_methods = defaultdict(set)
        for reference, function in self.functions.items():
            if function.in_protocol:
                self.protocol_methods[function.name].add(reference)
        self.sites_run = set()
        # By path, then by (line, callee, whether it is optional): the methods that the callee overrides.
        self.calls = defaultdict(lambda: defaultdict(set))
        self.unnamed = defaultdict(set)
        for trace in filter(None, traces):
            self.sites_run.update((path, tuple(end), name) for path, _, name, end in trace["sites"])
            for (path, line, _, _), reference, overridden, is_optional in trace["calls"]:
                # A test may write a module of its own into the project.
                if tuple(reference) in self.functions:
                    self.calls[path][line, tuple(reference), is_optional].update(map(tuple, overridden))
            for path, line, reference in trace["unnamed"]:
                if tuple(reference) in self.functions:
                    self.unnamed[path].add((line, tuple(reference)))

    def judged_in(self, source):
        """An answer gives only a line, so every call of the name on that line must have run."""
        have_run = defaultdict(lambda: True)
        for name, sites in source.sites_by_name.items():
            for site in sites:
                have_run[site.line, name] &= (site.path, site.end, name) in self.sites_run
        return sorted(place for place, has_run in have_run.items() if has_run)

    def calls_in(self, source, judged):
        for (line, reference, is_optional), overridden in sorted(self.calls[source.path].items()):
            # A protocol is implemented without being inherited.
            implemented = self.protocol_methods[reference[-1]] if self.functions[reference].owners else set()
            overrides = [callee(each) for each in sorted((overridden | implemented) - {reference})]
            yield {"line": line, **callee(reference), "overrides": overrides, "optional": is_optional}
        for line, name in judged:
            for method in sorted(self.protocol_methods[name]):
                yield {"line": line, **callee(method), "optional": True}

    def answer(self, source):
        judged = self.judged_in(source)
        return {
            "definitions": [definition(function) for function in source.functions.values()],
            "calls": list(self.calls_in(source, judged)),
            "judged": judged,
            "unnamed": Counter(why_unnamed(self.functions[each]) for _, each in self.unnamed[source.path]),
        }


def test_run(trace):
    if trace is None:
        return {"outcomes": {"unfinished files": 1}, "reached": []}
    reached = [{**callee(reference), "stack": stack} for reference, stack in trace["stacks"]]
    return {"outcomes": trace["outcomes"], "reached": reached}


def main():
    if sys.version_info < (3, 11):
        sys.exit("Exact positions of calls need Python 3.11 or later.")
    parser = argparse.ArgumentParser()
    parser.add_argument("root", type=Path)
    parser.add_argument("--install", action="append", default=[])
    parser.add_argument("--pytest", action="append", default=[])
    options = parser.parse_args()
    warnings.simplefilter("ignore")

    sources = []
    for path in sys.stdin.read().split("\n"):
        try:
            sources.append(Source(options.root, path))
        except (SyntaxError, ValueError) as error:
            print(json.dumps({"path": path, "error": str(error)}))
    with tempfile.TemporaryDirectory(dir=Path.cwd()) as scratch:
        traces = trace_tests(options.root, Path(scratch), options.install, options.pytest)
    findings = Findings(sources, traces.values())
    for source in sources:
        tests = {"tests": test_run(traces[source.path])} if source.path in traces else {}
        print(json.dumps({"path": source.path, **findings.answer(source), **tests}))


main()
