import { clearLine, moveCursor } from 'node:readline';
import { render, Text } from 'ink';
import type { ReactElement } from 'react';

const WIDTH = 24;

export interface ProgressBar {
  update(share: number, text: string): void;
  remove(): void;
}

function Bar({ share, text }: { share: number; text: string }): ReactElement {
  const filled = Math.round(share * WIDTH);
  return (
    <Text wrap="truncate">
      <Text color={process.env.NO_COLOR ? undefined : 'cyan'}>{'█'.repeat(filled)}</Text>
      {'░'.repeat(WIDTH - filled)} {text}
    </Text>
  );
}

export function showProgressBar(stdout: NodeJS.WriteStream = process.stderr): ProgressBar {
  const screen = render(<Bar share={0} text="" />, { stdout, patchConsole: false });
  return {
    update: (share, text) => screen.rerender(<Bar share={share} text={text} />),
    remove() {
      // ink's `clear` also erases the user's line above when a frame is still pending.
      screen.unmount();
      moveCursor(stdout, 0, -1);
      clearLine(stdout, 0);
    },
  };
}
