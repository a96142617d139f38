import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('a request is found where its URL is written', async () => {
  const application = await applicationOf({
    'direct.ts': `fetch(\`/api/carts/\${id}\`, { method: 'DELETE' });
useSWR(ready ? '/api/me' : null, fetcher);
fetch(new URL('/api/fish', origin).toString(), options);
client.post({ url: '/api/items/{id}' });
settings.get('/not/a/request');
useSWR('draft', null);
api.get('/route', (request) => request);
redisClient.get('cart:/5');
client.ponds[':id'].$put({ param });
`,
    'http.ts': `import axios from 'axios';
const instance = axios.create({ baseURL: '/api/v1/' });
const send = (method: string, path: string) => instance({ method, url: path });
export const http = { save: (path: string) => send('put', path) };
export const readPond = (id: number) => instance.get(\`/ponds/\${id}\`);
`,
    'page.ts': "import { http, readPond } from './http';\nhttp.save('ponds/' + id);\nreadPond(5);\n",
    'service.ts': `import { HttpClient } from '@angular/common/http';
export class Service {
  private base = '/api/frogs';
  constructor(private web: HttpClient) {}
  add() { return this.web.post(\`\${this.base}/new\`, {}); }
}
`,
  });
  const requests = await application.part('requests');
  expect(requests.map(({ path, line, method = '?', url }) => `${path}:${line} ${method} ${url}`).sort()).toEqual([
    'direct.ts:1 DELETE /api/carts/{?}',
    'direct.ts:2 GET /api/me',
    'direct.ts:3 ? /api/fish',
    'direct.ts:4 POST {?}/api/items/{id}',
    'direct.ts:9 PUT {?}/ponds/{?}',
    'http.ts:5 GET /api/v1/ponds/{?}',
    'page.ts:2 PUT /api/v1/ponds/{?}',
    'service.ts:5 POST {?}/api/frogs/new',
  ]);
});

test('variables are found in schemas, and where a service is asked for them', async () => {
  const application = await applicationOf({
    'env.ts': `import { createEnv } from '@t3-oss/env-core';
import { cleanEnv } from 'envalid';
export const env = createEnv({ server: { DATABASE_URL: text() }, runtimeEnv: process.env });
cleanEnv(process.env, { SMTP_HOST: str() });
const schema = z.object({ PORT: z.string() }).extend({ HOST: z.string() });
schema.parse(process.env);
`,
    'nest.ts':
      "import { ConfigService } from '@nestjs/config';\nconfigService.get('QUEUE_URL');\nconfigService.get('app.name');\n",
  });
  expect((await application.part('env')).map(({ name, path, line }) => `${name} ${path}:${line}`).sort()).toEqual([
    'DATABASE_URL env.ts:3',
    'HOST env.ts:5',
    'PORT env.ts:5',
    'QUEUE_URL nest.ts:2',
    'SMTP_HOST env.ts:4',
  ]);
});
