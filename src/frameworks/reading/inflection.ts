export { pluralize } from 'inflection';
export { snakeCase } from '../../base/case.js';
