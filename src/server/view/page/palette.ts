export interface Palette {
  ink: string;
  muted: string;
  rule: string;
  /** A team's color, nudged toward the text's until it stands out from the page. */
  team(color?: string): string;
}

const channels = (hex: string): number[] => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

function brightness([red = 0, green = 0, blue = 0]: number[]): number {
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

export function currentPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const read = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const [ink, paper] = [channels(read('ink')), brightness(channels(read('paper')))];
  return {
    ink: read('ink'),
    muted: read('muted'),
    rule: read('rule'),
    team(color = read('accent')) {
      let mix = channels(color);
      while (Math.abs(brightness(mix) - paper) < 75)
        mix = mix.map((value, at) => value + 0.1 * ((ink[at] ?? 0) - value));
      return `rgb(${mix.map(Math.round).join(', ')})`;
    },
  };
}
