import { expect, test } from 'vitest';
import { extractCode } from '../../src/extract/code.js';

test('the code that is cached keeps the spellings of paths, and none of a secret', async () => {
  const token = `ghp_${'aB3dE6gH9'.repeat(4)}`;
  const pin = '83749201';
  const sources = {
    'a.js': `const a = "${token}", b = \`Bearer ${token} \${a}\`, c = /${token}/, d = { e: ["${token}"] }, route = \`/carts/\${a}\`;`,
    'a.py': `a = f"${token} {b}"\nc = r"${token}"\npassword = "x${pin}Kq"\nroute = f"/carts/{a}"\n`,
    'a.go': `package a\ntype T struct { A string \`default:"${token}"\` }\nvar route = "/carts/" + "${token}"\n`,
    'a.rb': `a = "#{b} ${token}"\nc = %w[${token}]\nroute = "/carts/#{a}"\n`,
  };
  for (const [path, text] of Object.entries(sources)) {
    const cached = JSON.stringify(await extractCode(path, text));
    expect(cached, path).toContain('/carts/');
    expect(cached, path).not.toContain(token);
    expect(cached, path).not.toContain(pin);
  }
});
