import { Box, render, Text } from 'ink';
import type { ReactElement } from 'react';
import { formatCount, printable } from '../../base/text.js';
import type { Progress } from '../../model/progress.js';

const RECENT_LINES = 6;

export interface WatchScreen {
  changed(): void;
  progress(progress: Progress): void;
  built(line: string): void;
  warn(message: string): void;
  remove(): void;
}

interface State {
  root: string;
  /** What is under way; nothing while the map is current. */
  activity?: string;
  hasFailed?: boolean;
  recent: { id: number; time: string; text: string; isWarning: boolean }[];
}

function Status({ root, activity, hasFailed, recent }: State): ReactElement {
  const color = (name: string): string | undefined => (process.env.NO_COLOR ? undefined : name);
  return (
    <Box flexDirection="column">
      {recent.map(({ id, time, text, isWarning }) => (
        <Text key={id} color={isWarning ? color('yellow') : undefined}>
          {time} {text}
        </Text>
      ))}
      <Text wrap="truncate-middle">
        <Text color={color(activity || hasFailed ? 'yellow' : 'green')}>●</Text> {activity ?? `Watching ${root}`} ·
        Ctrl-C stops
      </Text>
    </Box>
  );
}

export function showWatchScreen(root: string): WatchScreen {
  let state: State = { root: printable(root), activity: 'Starting', recent: [] };
  const screen = render(<Status {...state} />, { stdout: process.stderr, patchConsole: false });
  const update = (change: Partial<State>): void => {
    state = { ...state, ...change };
    screen.rerender(<Status {...state} />);
  };
  const addLine = (text: string, isWarning: boolean): void => {
    const line = {
      id: performance.now(),
      time: new Date().toTimeString().slice(0, 8),
      text: printable(text),
      isWarning,
    };
    update({ activity: undefined, hasFailed: isWarning, recent: [...state.recent, line].slice(-RECENT_LINES) });
  };
  const show = (activity: string): void => {
    if (activity !== state.activity) update({ activity });
  };
  return {
    changed: () => show('Waiting for the changes to settle'),
    progress({ phase, done, total }) {
      if (done % Math.ceil(total / 50) === 0) show(`${phase} ${formatCount(done)} of ${formatCount(total)}`);
    },
    built: (line) => addLine(line, false),
    warn: (message) => addLine(message, true),
    remove: () => screen.unmount(),
  };
}
