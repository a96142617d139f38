"""Installs a copy of a project in a virtual environment, and runs each of its test files under the tracer."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

SECONDS_PER_STEP = 600
PYTEST = "pytest==8.3.5"


def run(command, **options):
    return subprocess.run(
        command, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=SECONDS_PER_STEP, **options
    )


def demand(result):
    if result.returncode != 0:
        sys.exit(f"{' '.join(map(str, result.args))} failed:\n{result.stdout[-3000:]}{result.stderr[-3000:]}")
    return result.stdout


def install(project, scratch, packages):
    python = scratch / "venv/bin/python"
    demand(run([sys.executable, "-m", "venv", scratch / "venv"]))
    is_package = any((project / name).is_file() for name in ("pyproject.toml", "setup.py"))
    has_pytest = any(package.split("==")[0] == "pytest" for package in packages)
    wanted = [*packages, *([] if has_pytest else [PYTEST]), *(["--editable", "."] if is_package else [])]
    demand(run([python, "-m", "pip", "install", "--quiet", *wanted], cwd=project))
    return python


def trace_tests(root, scratch, packages, pytest_options):
    """Gives each test file's trace, or None where its process did not finish."""
    project = scratch / "project"
    shutil.copytree(root, project, symlinks=True, ignore=shutil.ignore_patterns(".git", ".venv", "__pycache__"))
    python = install(project, scratch, packages)
    trace = scratch / "trace.json"
    environment = {
        **os.environ,
        "ORACLE_ROOT": str(project),
        "ORACLE_TRACE": str(trace),
        "PYTHONPATH": str(Path(__file__).parent),
        "PYTHONPYCACHEPREFIX": str(scratch / "bytecode"),
        "PYTHONDONTWRITEBYTECODE": "",
        "PYTHONHASHSEED": "0",
    }

    def pytest(*arguments):
        # Rewritten assertions have no exact positions, and a project's own options may start workers or coverage.
        options = ["-p", "oracle_tracer", "--assert=plain", "--override-ini=addopts=", f"--rootdir={project}"]
        return run([python, "-m", "pytest", *options, *pytest_options, *arguments], cwd=project, env=environment)

    listing = demand(pytest("--collect-only", "--quiet"))
    test_files = sorted({line.split("::")[0] for line in listing.splitlines() if ".py::" in line})
    traces = {}
    # A process each, or a cache or a session's fixture would run for the first file only.
    for path in (path for path in test_files if (project / path).is_file()):
        trace.unlink(missing_ok=True)
        try:
            pytest("--tb=no", path)
        except subprocess.TimeoutExpired:
            pass
        traces[path] = json.loads(trace.read_text(encoding="utf-8")) if trace.is_file() else None
    return traces
