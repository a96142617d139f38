import { expect, test } from 'vitest';
import { indexOf } from '../support/index.js';

const MAIN = 'if __name__ == "__main__":\n    pass\n';

test('applications come first, and scripts for developers are no entry points beside them', async () => {
  const index = await indexOf({
    'scripts/bump.py': MAIN,
    'shop/report.py': MAIN,
    'shop/web.py': 'from fastapi import FastAPI\nfrom shop import cart, stock, tax\napp = FastAPI()\n',
    'shop/cart.py': '',
    'shop/stock.py': '',
    'shop/tax.py': '',
    'shop/plugin.py': 'from fastapi import FastAPI\ndef install(app: FastAPI): pass\n',
    'shop/jobs.py': '',
    Dockerfile: 'FROM python\nENTRYPOINT ["/srv/app/boot.sh"]\n',
    'boot.sh': 'python scripts/bump.py\nexec python -m shop.jobs\n',
    'web/package.json': '{}',
    'web/index.html': '<!-- <script src="./old.js"></script> -->\n<script type="module" src="/src/boot.tsx"></script>',
    'web/old.js': '',
    'web/src/boot.tsx': "import './page';",
    'web/src/page.tsx': '',
    'mail/package.json': '{"scripts":{"start":"node setup.js && node -r ./env.js dist/send"}}',
    'mail/setup.js': '',
    'mail/env.js': '',
    'mail/src/send.ts': '',
    'www/next.config.js': '',
    'www/app/layout.tsx': '',
  });
  expect(index.entryPoints).toEqual([
    'shop/web.py',
    'web/src/boot.tsx',
    'shop/jobs.py',
    'mail/src/send.ts',
    'shop/report.py',
    'www/app/layout.tsx',
  ]);
  expect((await indexOf({ 'scripts/bump.py': MAIN })).entryPoints).toEqual(['scripts/bump.py']);
});

test('migrations, seeds, locales, binstubs, generated code and UI kits are known', async () => {
  const files = {
    'shop/migrations/0001_initial.py': ['migration'],
    'shop/migrations/runner.py': [],
    'alembic/versions/a1f_add_carts.py': ['migration', 'from alembic import op'],
    'db/migration/V2__carts.sql': ['migration'],
    'prisma/seed.ts': ['seed'],
    'garden/seed.ts': [],
    'web/locales/de.json': ['locale'],
    'web/locales/en-GB.json': ['locale'],
    'web/locales/en.json': ['source locale'],
    'web/locales/use.ts': [],
    'lang/fr/auth.php': ['source locale'],
    'po/fr/LC_MESSAGES/shop.po': ['locale'],
    'res/messages.properties': ['source locale'],
    'res/messages_en.properties': ['locale'],
    'compiler/languages/go/index.ts': [],
    'bin/rails': ['binstub', '#!/usr/bin/env ruby\nrequire "rails/commands"'],
    'bin/tally': [undefined, '#!/usr/bin/env ruby\nputs 1'],
    'web/api/.openapi-generator-ignore': [],
    'web/api/carts.ts': ['generated'],
    'web/components.json': [undefined, '{"aliases":{"ui":"@/kit"}}'],
    'web/src/kit/button.tsx': ['UI kit'],
    'web/src/components/ui/price.tsx': [],
  };
  const entries = Object.entries(files);
  const index = await indexOf(Object.fromEntries(entries.map(([path, [, text = '']]) => [path, text])));
  expect(entries.map(([path]) => [path, index.files.get(path)?.purpose])).toEqual(
    entries.map(([path, [purpose]]) => [path, purpose]),
  );
});
