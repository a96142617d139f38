import { element } from './dom.js';
import { fitGraph, graphView, renderGraph } from './graph/view.js';
import { header, renderHeader } from './header.js';
import { onKey } from './keys.js';
import { panel, renderPanel } from './panel/panel.js';
import { data } from './repository.js';
import { currentState, watchState } from './state.js';
import { renderTokens, tokensView } from './treemap.js';

document.title = `${data.project} · optimo`;
document.body.append(header, element('main', '', graphView, tokensView), panel);

watchState((state, target) => {
  graphView.hidden = state.tab !== 'graph';
  tokensView.hidden = state.tab !== 'tokens';
  renderHeader(state);
  renderPanel(state);
  if (state.tab === 'graph') renderGraph(state, target);
  else renderTokens(state);
});

addEventListener('keydown', onKey);
addEventListener('resize', () => (currentState().tab === 'graph' ? fitGraph(false) : renderTokens(currentState())));
