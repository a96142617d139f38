import { plural } from '../../base/text.js';
import { findSecrets } from '../../secrets/secrets.js';
import { filesAt } from '../paths.js';
import type { Query } from '../query.js';

export const query: Query<'secrets'> = {
  find(context, { subject }) {
    const results = filesAt(context, subject).flatMap((file) =>
      findSecrets(context.workspace.read(file) ?? '').map(({ line, kind }) => ({ path: file.path, line, kind })),
    );
    const unread = context.index.skipped.filter(({ reason }) => reason === 'secret').length;
    const note = `Not read: ${plural(unread, 'file')} that the scan leaves out as secret. \`optimo stats --list skipped\` names them.`;
    return { results, note: unread > 0 ? note : undefined };
  },
};
