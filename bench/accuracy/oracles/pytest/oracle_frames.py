"""What a running frame is in terms of the project's source."""

import inspect
import os
import sys
from functools import cache, cached_property
from opcode import opmap, opname
from pathlib import Path
from types import FunctionType

from oracle_source import Source

ROOT = Path(os.environ["ORACLE_ROOT"])
CALL_OPCODES = {number for name, number in opmap.items() if name in ("CALL", "CALL_KW", "CALL_FUNCTION_EX")}
RESUMABLE = inspect.CO_GENERATOR | inspect.CO_COROUTINE | inspect.CO_ASYNC_GENERATOR
INSTRUCTION_BYTES = 2
# The low bits of RESUME's argument are 0 at a function's start, and otherwise say what it was suspended by.
RESUME_PLACE = 0b11
MOST_WRAPPERS = 8


@cache
def source_of(filename):
    file = Path(os.path.abspath(filename))
    if file.suffix != ".py" or not file.is_relative_to(ROOT):
        return None
    try:
        return Source(ROOT, file.relative_to(ROOT).as_posix())
    except (OSError, SyntaxError, ValueError):
        return None


class Code:
    """One code object. `source` is absent outside the project, and `function` also for nested code."""

    def __init__(self, code):
        self.code = code
        self.source = source_of(code.co_filename)
        self.function = self.source and self.source.functions.get((code.co_firstlineno, code.co_name))
        self.is_resumable = bool(code.co_flags & RESUMABLE)

    @cached_property
    def ranges(self):
        """The start and end of each instruction's source."""
        positions = [[number or 0 for number in position] for position in self.code.co_positions()]
        return [((line, column), (end_line, end_column)) for line, end_line, column, end_column in positions]

    @cached_property
    def sites(self):
        """By the offset of the call instruction, and of its cache entries, at which a waiting frame may stand."""
        sites = {}
        is_call = False
        for index, opcode in enumerate(self.code.co_code[::INSTRUCTION_BYTES] if self.source else ()):
            is_call = is_call if opname[opcode] == "CACHE" else opcode in CALL_OPCODES
            if is_call:
                sites[index * INSTRUCTION_BYTES] = self.source.sites.get(self.ranges[index])
        return sites


# By identity, because equal code objects may come from different files. Each entry keeps its code alive.
codes = {}


def describe(code):
    if id(code) not in codes:
        codes[id(code)] = Code(code)
    return codes[id(code)]


def site_at(frame):
    return describe(frame.f_code).sites.get(frame.f_lasti)


def callers_of(frame):
    while frame := frame.f_back:
        yield frame


def is_starting(frame):
    """The profiler also reports a call each time that a generator or coroutine goes on."""
    opcode, argument = frame.f_code.co_code[frame.f_lasti : frame.f_lasti + INSTRUCTION_BYTES]
    return opname[opcode] == "RESUME" and argument & RESUME_PLACE == 0


def site_that_named(frame, callee):
    """The call that names the function which starts in this frame, if there is one."""
    name = callee.function.name
    for _, caller in zip(range(MOST_WRAPPERS), callers_of(frame)):
        code = describe(caller.f_code)
        site = site_at(caller)
        if site and site.name == name:
            return site
        if callee.is_resumable:
            # Its body starts only when something consumes it, so the call lies inside what is running now.
            site = code.source and code.source.site_within(*code.ranges[caller.f_lasti // INSTRUCTION_BYTES], name)
            if site:
                return site
        elif not callee.function.is_decorated or (code.function and code.function.name != "__call__"):
            return None
    return None


def wrapped_functions(frame):
    """What a decorator's wrapper holds, and may answer for without running it, as a cache does."""
    values = [frame.f_locals.get(name) for name in frame.f_code.co_freevars]
    held = [inspect.unwrap(value) for value in values if type(value) is FunctionType]
    return [describe(value.__code__).function for value in held if type(value) is FunctionType]


def first_argument(frame):
    code = frame.f_code
    return frame.f_locals.get(code.co_varnames[0]) if code.co_argcount else None


def replaced_functions(frame, name, modules):
    """The decorated functions of this name for which their decorator left what runs in this frame."""
    for source, variables in list(modules.items()):
        value = variables.get(name)
        if type(value) is FunctionType:
            is_running = value.__code__ is frame.f_code
        else:
            is_running = value is not None and frame.f_code.co_name == "__call__" and first_argument(frame) is value
        function = is_running and source.find((), name)
        if function and function.is_decorated:
            yield function


def receiver_class(frame):
    receiver = first_argument(frame)
    # Not isinstance, which would run a proxy's own code.
    return receiver if issubclass(type(receiver), type) else type(receiver)


def overridden_methods(code, receiver):
    """The project's methods that this one hides, by the receiver's order, in which a mixin hides its siblings'."""
    owner, _, name = code.co_qualname.rpartition(".")
    holders = [base for base in receiver.__mro__ if name in vars(base)]
    names = [base.__qualname__ for base in holders]
    for base in holders[names.index(owner) + 1 :] if owner in names else ():
        source = source_of(getattr(sys.modules.get(base.__module__), "__file__", None) or "")
        method = source and source.find(tuple(base.__qualname__.split(".")), name)
        if method:
            yield method


def is_importing(frame):
    return any(caller.f_code.co_filename.startswith("<frozen importlib") for caller in callers_of(frame))


def stack_of(frame):
    """From the outermost frame in the project. Of a run of frames outside it, only the first is named."""
    steps = []
    was_inside = False
    for each in reversed([frame, *callers_of(frame)]):
        source = describe(each.f_code).source
        if source:
            steps.append(f"{source.path}:{each.f_lineno} {each.f_code.co_qualname}")
        elif was_inside:
            steps.append(f"(outside: {Path(each.f_code.co_filename).name} {each.f_code.co_qualname})")
        was_inside = source is not None
    return steps
