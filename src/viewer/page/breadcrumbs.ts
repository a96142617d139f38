import { lineage, type TreeNode } from '../tree.js';
import { button, element } from './dom.js';

export function breadcrumbs(node: TreeNode, rootName: string, onPress: (node: TreeNode) => void): HTMLElement {
  const crumbs = lineage(node).map((each) => button('crumb', () => onPress(each), each.parent ? each.label : rootName));
  return element('nav', { class: 'crumbs', 'aria-label': 'Folders' }, ...crumbs);
}
