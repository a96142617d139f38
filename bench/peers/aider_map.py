"""Prints aider's repo map of a folder, with no model and no analytics. Usage: aider_map.py ROOT TOKENS"""
import os
import sys

import tiktoken
from aider.repomap import RepoMap

ENCODING = tiktoken.get_encoding("o200k_base")


class Counter:
    """The one thing that the map asks of a model."""

    def token_count(self, text):
        return len(ENCODING.encode(text, disallowed_special=()))


class Silent:
    def read_text(self, path):
        with open(path, encoding="utf-8", errors="replace") as file:
            return file.read()

    def tool_output(self, *_):
        pass

    tool_warning = tool_error = tool_output


root, tokens = sys.argv[1], int(sys.argv[2])
paths = []
for folder, subfolders, names in os.walk(root):
    subfolders[:] = [name for name in subfolders if not name.startswith(".")]
    paths += [os.path.join(folder, name) for name in names]
repo_map = RepoMap(map_tokens=tokens, root=root, main_model=Counter(), io=Silent())
# The map prints its own progress.
stdout, sys.stdout = sys.stdout, sys.stderr
stdout.write(repo_map.get_repo_map([], sorted(paths)) or "")
