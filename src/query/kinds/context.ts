import { DEFAULT_TASK_BUDGET } from '../../tokens/budget.js';
import { answerTask } from '../evidence/reply.js';
import type { Query } from '../query.js';

export const query: Query<'context'> = {
  find: (context, { subject, budget = DEFAULT_TASK_BUDGET, offset = 0, limit }) =>
    answerTask(context, subject, { budget, offset }, limit),
};
