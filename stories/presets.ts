import crisp from '../src/ui/presets/crisp.css?raw';
import midnight from '../src/ui/presets/midnight.css?raw';
import paper from '../src/ui/presets/paper.css?raw';
import shadcn from '../src/ui/presets/shadcn.css?raw';
import terminal from '../src/ui/presets/terminal.css?raw';
import tonal from '../src/ui/presets/tonal.css?raw';

export const presets: Record<string, string> = {
  default: '',
  tonal,
  crisp,
  midnight,
  shadcn,
  terminal,
  paper,
};

/** The presets that have one look, whatever the page's scheme. */
export const presetSchemes: Record<string, 'light' | 'dark'> = {
  midnight: 'dark',
  terminal: 'dark',
  paper: 'light',
};

/** Stands in for a shadcn/ui app, here a violet one, whose variables the preset follows. */
export function shadcnApp(dark: boolean, selector = ':root'): string {
  const [paper, ink, muted, faint, line, primary, danger] = dark
    ? ['#18181b', '#fafafa', '#27272a', '#a1a1aa', '#35353a', '#a78bfa', '#ff6467']
    : ['#ffffff', '#09090b', '#f4f4f5', '#68686f', '#e4e4e7', '#7c3aed', '#e7000b'];
  return `${selector} {
    --background: ${paper}; --card: ${paper}; --card-foreground: ${ink};
    --muted: ${muted}; --muted-foreground: ${faint}; --secondary: ${muted}; --secondary-foreground: ${ink};
    --primary: ${primary}; --primary-foreground: ${paper}; --destructive: ${danger};
    --border: ${line}; --input: ${faint}; --ring: ${primary}; --radius: 0.625rem;
  }`;
}
