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

export function showProgressBar(): ProgressBar {
  const screen = render(null, { stdout: process.stderr, patchConsole: false });
  return {
    update: (share, text) => screen.rerender(<Bar share={share} text={text} />),
    remove() {
      screen.rerender(null);
      screen.clear();
      screen.unmount();
    },
  };
}
