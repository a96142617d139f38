"""Prints the tables in the model snapshots that Entity Framework wrote: python3 entity-framework-tables.py <application>"""

import json
import re
import sys
from pathlib import Path

ENTITY = re.compile(r'modelBuilder\.Entity\("([^"]+)"')
OWNED = re.compile(r'\.(?:OwnsOne|ComplexProperty[^(]*)\("(?:[^"]+", ")?(\w+)"')
PROPERTY = re.compile(r'\b(b\d*)\.(?:Property|PrimitiveCollection)<.+>\("(\w+)"\)([^;]*);')

tables: dict[str, list[str]] = {}
for snapshot in Path(sys.argv[1]).rglob("*ModelSnapshot.cs"):
    parts = ENTITY.split(snapshot.read_text(encoding="utf-8-sig"))[1:]
    bodies: dict[str, str] = {}
    for entity, body in zip(parts[::2], parts[1::2]):
        bodies[entity] = bodies.get(entity, "") + body
    for body in bodies.values():
        base = re.search(r'HasBaseType\("([^"]+)"', body)
        table = re.search(r'\bb\.ToTable\("(\w+)"', body + (bodies[base[1]] if base else ""))
        for found in PROPERTY.finditer(body) if table else []:
            builder, name, settings = found.groups()
            owner = OWNED.findall(body[: found.start()])[-1:] if builder != "b" else []
            stated = re.search(r'HasColumnName\("(\w+)"', settings)
            # An owned type's key is its owner's own column.
            if not (owner and f'HasKey("{name}")' in body[found.end() :]):
                tables.setdefault(table[1], []).append(stated[1] if stated else "_".join([*owner, name]))
print(json.dumps([{"table": table, "columns": columns} for table, columns in tables.items()]))
