import { useEffect, useRef, useState, type ReactElement } from 'react';
import { framedUrl } from '../framed.js';
import { shadcnApp } from '../presets.js';
import type { Scheme } from './draft.js';

interface Entry {
  id: string;
  type: string;
  title: string;
  name: string;
}

const BOARD = 'theme-studio--board';

interface FrameProps {
  src: string;
  scheme: Scheme;
  css: string;
  isNarrow: boolean;
  onLoad: () => void;
}

/** A real story in a frame, at its real size, under the exported CSS itself. */
function Frame({ src, scheme, css, isNarrow, onLoad }: FrameProps): ReactElement {
  const frame = useRef<HTMLIFrameElement>(null);
  const [loads, setLoads] = useState(0);
  useEffect(() => {
    const page = frame.current?.contentDocument;
    // The page turns dark in both ways, since the export may follow either.
    page?.documentElement?.classList.toggle('dark', scheme === 'dark');
    const textContent = `:root { color-scheme: ${scheme} !important } ${shadcnApp(scheme === 'dark', 'html:root')} ${css}`;
    const sheet = page?.head?.appendChild(Object.assign(page.createElement('style'), { textContent }));
    return () => sheet?.remove();
  }, [css, scheme, loads]);
  return (
    <iframe
      ref={frame}
      title="Preview"
      src={src}
      style={{ width: isNarrow ? 320 : undefined }}
      onLoad={() => {
        setLoads(loads + 1);
        onLoad();
      }}
    />
  );
}

interface PreviewProps {
  css: string;
  /** Those that the theme has. */
  schemes: readonly Scheme[];
  firstScheme: Scheme;
  locale: string;
  onFrameLoad: () => void;
}

export function Preview({ css, schemes, firstScheme, locale, onFrameLoad }: PreviewProps): ReactElement {
  const [stories, setStories] = useState<Entry[]>([]);
  const [id, setId] = useState(BOARD);
  const [isNarrow, setNarrow] = useState(false);
  const [chosen, setChosen] = useState(firstScheme);
  const scheme = schemes.includes(chosen) ? chosen : schemes[0]!;
  useEffect(() => {
    void fetch('index.json')
      .then((response) => response.json() as Promise<{ entries: Record<string, Entry> }>)
      .then(({ entries }) =>
        setStories(
          Object.values(entries).filter(({ type, id }) => type === 'story' && !id.startsWith('theme-studio')),
        ),
      );
  }, []);

  return (
    <div className="preview">
      <div className="row">
        <select aria-label="State" value={id} onChange={(event) => setId(event.target.value)}>
          <option value={BOARD}>The main states</option>
          {stories.map((story) => (
            <option
              key={story.id}
              value={story.id}
            >{`${story.title.split('/').at(-1)}: ${story.name}`}</option>
          ))}
        </select>
        <label className="switch">
          <input
            type="checkbox"
            role="switch"
            checked={scheme === 'dark'}
            disabled={schemes.length < 2}
            onChange={({ target }) => setChosen(target.checked ? 'dark' : 'light')}
          />
          Dark
        </label>
        <label className="switch">
          <input type="checkbox" checked={isNarrow} onChange={({ target }) => setNarrow(target.checked)} />
          320 px wide
        </label>
      </div>
      <Frame
        src={framedUrl(id, { theme: 'light', locale })}
        scheme={scheme}
        css={css}
        isNarrow={isNarrow}
        onLoad={onFrameLoad}
      />
    </div>
  );
}
