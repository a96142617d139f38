"""A pytest plugin that records, under `sys.setprofile`, what one test file runs. It writes JSON to ORACLE_TRACE."""

import json
import os
import sys
import threading
from collections import Counter

import oracle_frames as frames
from oracle_offline import refuse_network

sites_run = set()
# Of (site, function, the methods that it overrides). Optional ones confirm an answer, and none is demanded.
calls = set()
optional_calls = set()
# Of (path, line, function): calls from the project that do not name their callee.
unnamed_calls = set()
stacks = {}
# The global variables of each of the project's modules, by its source.
modules = {}
outcomes = Counter()
inspected = set()
is_testing = False


def is_new(*key):
    if key in inspected:
        return False
    inspected.add(key)
    return True


def note_other_callee(frame, site):
    """Code that is no callee itself may still override one, as a class inside a test does, or wrap one."""
    code = frame.f_code
    if code.co_name == site.name:
        receiver = frames.receiver_class(frame)
        if is_new(site, id(code), id(receiver)):
            optional_calls.update((site, method, ()) for method in frames.overridden_methods(code, receiver))
    if is_new(site, id(code)):
        wrapped = [*frames.wrapped_functions(frame), *frames.replaced_functions(frame, site.name, modules)]
        optional_calls.update((site, each, ()) for each in wrapped if each and each.name == site.name)


def note_call(frame, callee):
    function = callee.function
    site = frames.site_that_named(frame, callee)
    if not site:
        source = frames.describe(frame.f_back.f_code).source
        if source:
            unnamed_calls.add((source.path, frame.f_back.f_lineno, function))
        return
    receiver = frames.receiver_class(frame) if function.owners else object
    if is_new(site, function, id(receiver)):
        # Calling a plain generator runs nothing. If this site ran something, that may have returned the generator.
        may_be_passed_on = callee.is_resumable and not function.is_decorated and site in sites_run
        overridden = tuple(frames.overridden_methods(callee.code, receiver))
        (optional_calls if may_be_passed_on else calls).add((site, function, overridden))


def profile(frame, event, _argument):
    if event == "c_call":
        sites_run.add(frames.site_at(frame))
    elif event == "call" and frame.f_back:
        callee = frames.describe(frame.f_code)
        site = frames.site_at(frame.f_back)
        sites_run.add(site)
        if callee.function:
            if is_testing and callee.function not in stacks and not frames.is_importing(frame):
                stacks[callee.function] = frames.stack_of(frame)
            if not callee.is_resumable or frames.is_starting(frame):
                note_call(frame, callee)
        elif callee.source and frame.f_code.co_name == "<module>":
            modules.setdefault(callee.source, frame.f_globals)
        elif site:
            note_other_callee(frame, site)


def start():
    threading.setprofile(profile)
    sys.setprofile(profile)


def pytest_runtest_logstart():
    global is_testing
    is_testing = True
    # An error inside the profiler, such as a test's RecursionError, switches it off.
    start()


def pytest_runtest_logreport(report):
    if report.when == "call" or not report.passed:
        outcomes[report.outcome] += 1


def place_of(site):
    return (site.path, site.line, site.name, site.end)


def pytest_sessionfinish():
    sys.setprofile(None)
    trace = {
        "sites": [place_of(site) for site in {*sites_run, *(site for site, _, _ in set(calls))} if site],
        "calls": [
            (place_of(site), function.reference(), [method.reference() for method in overridden], is_optional)
            for is_optional, group in ((False, calls), (True, optional_calls))
            for site, function, overridden in set(group)
        ],
        "unnamed": [(path, line, function.reference()) for path, line, function in set(unnamed_calls)],
        "stacks": [(function.reference(), stack) for function, stack in list(stacks.items())],
        "outcomes": outcomes,
    }
    with open(os.environ["ORACLE_TRACE"], "w", encoding="utf-8") as file:
        json.dump(trace, file)


sys.addaudithook(refuse_network)
start()
