import { onTestFinished } from 'vitest';
import type { Workspace } from '../../src/index.js';
import { publicWorkspace } from '../../src/library/open.js';
import { workspaceAt } from '../support/index.js';
import type { Files } from '../support/repository.js';

/** Put together here, so that no scanner takes this file for a leak. */
export const PASSWORD = ['Zq8v', 'N3xT', '7bLw', '2Rk9'].join('');

export const SHOP: Files = {
  'pyproject.toml': '[project]\nname = "shop"\n',
  '.env': `DB_PASSWORD=${PASSWORD}\n`,
  'shop/__init__.py': '"""A small web shop."""\n',
  'shop/config.py': 'TIMEOUT = 30\nLEGACY_MODE = False\ndef _hint(): return "raise TIMEOUT"\n',
  'shop/db/__init__.py': 'from .pool import connect\n',
  'shop/db/pool.py': `from shop.config import TIMEOUT

def connect():
    """Opens a connection."""
    password = "${PASSWORD}"
    # TODO(db): reuse connections
    return dial(password, TIMEOUT, "TODO: not a comment")

def dial(password, timeout, label):
    raise OSError("connection refused")
`,
  'shop/auth.py': `"""Signs users in."""
import jwt
from shop.db import connect

class Handler:
    def login(self, user: str) -> bool:
        return bool(connect())

    def save(self):
        pass

class AdminHandler(Handler):
    def login(self, user: str) -> bool:
        return False

def save():
    pass
`,
  'shop/main.py': `from shop.auth import AdminHandler, Handler, save

def run(handler: Handler):
    save()
    return handler.login("a")

if __name__ == "__main__":
    run(AdminHandler())
`,
  'shop/old.py': 'from shop import older\n',
  'shop/older.py': 'def forgotten(thing):\n    thing.login("a")\n',
  'tests/test_main.py': 'from shop.main import run\n\ndef test_run():\n    run(None)\n',
};

/** Through the public API, parsing in this process. Closed when the test ends. */
export async function open(root: string): Promise<Workspace> {
  const workspace = publicWorkspace(await workspaceAt(root, { cache: false }));
  onTestFinished(() => workspace.close());
  return workspace;
}

/** Some fields of each result, as one line. */
export async function lines(answer: Promise<{ results: object[] }>, ...fields: string[]): Promise<string[]> {
  const { results } = await answer;
  return results.map((result) => fields.flatMap((field) => result[field] ?? []).join(' '));
}
