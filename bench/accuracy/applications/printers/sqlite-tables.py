"""Prints the tables that SQLite has once it has run some SQL files, in the order given."""

import json
import sqlite3
import sys
from pathlib import Path

database = sqlite3.connect(":memory:")
for path in sys.argv[1:]:
    database.executescript(Path(path).read_text())

tables = database.execute("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite_%'").fetchall()


def columns_of(table):
    return [name for (name,) in database.execute("SELECT name FROM pragma_table_xinfo(?)", [table])]


print(json.dumps([{"table": table, "columns": columns_of(table)} for (table,) in tables]))
