import { useEffect, useRef, useState, type ReactElement } from 'react';
import { framedUrl } from '../framed.js';
import type { Scheme } from './draft.js';

interface Entry {
  id: string;
  type: string;
  title: string;
  name: string;
}

interface Size {
  width: number;
  height: number;
}

const BOARD = 'theme-studio--board';
const BOARD_SIZE: Size = { width: 1280, height: 660 };

interface FrameProps {
  src: string;
  title: string;
  css: string;
  size: Size;
  isActualSize: boolean;
  onLoad: () => void;
}

/** A real story in a frame, under the exported CSS itself. It keeps its true size, and is scaled down to fit its box. */
function Frame({ src, title, css, size, isActualSize, onLoad }: FrameProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const [loads, setLoads] = useState(0);
  const [room, setRoom] = useState(size);
  useEffect(() => {
    const page = frame.current?.contentDocument;
    const sheet = page?.head?.appendChild(Object.assign(page.createElement('style'), { textContent: css }));
    return () => sheet?.remove();
  }, [css, loads]);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry!.contentRect));
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);
  const scale = isActualSize ? 1 : Math.min(1, room.width / size.width, room.height / size.height);
  return (
    <div className="frame" ref={box} style={{ overflow: isActualSize ? 'auto' : 'clip' }}>
      <iframe
        ref={frame}
        title={title}
        src={src}
        style={{ ...size, scale: String(scale) }}
        onLoad={() => {
          setLoads(loads + 1);
          onLoad();
        }}
      />
    </div>
  );
}

interface PreviewProps {
  css: string;
  schemes: readonly Scheme[];
  dialogWidth: string;
  locale: string;
  onFrameLoad: () => void;
}

export function Preview({ css, schemes, dialogWidth, locale, onFrameLoad }: PreviewProps): ReactElement {
  const [stories, setStories] = useState<Entry[]>([]);
  const [id, setId] = useState(BOARD);
  const [isNarrow, setNarrow] = useState(false);
  const [isActualSize, setActualSize] = useState(false);
  useEffect(() => {
    void fetch('index.json')
      .then((response) => response.json() as Promise<{ entries: Record<string, Entry> }>)
      .then(({ entries }) =>
        setStories(
          Object.values(entries).filter(({ type, id }) => type === 'story' && !id.startsWith('theme-studio')),
        ),
      );
  }, []);

  const dialogPx = parseFloat(dialogWidth) * (dialogWidth.endsWith('rem') ? 16 : 1);
  const wide = id === BOARD ? BOARD_SIZE : { width: Math.max(528, dialogPx + 64), height: 700 };
  const size = isNarrow ? { width: 320, height: 568 } : wide;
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
          <input type="checkbox" checked={isNarrow} onChange={({ target }) => setNarrow(target.checked)} />
          320 px wide
        </label>
        <label className="switch">
          <input
            type="checkbox"
            checked={isActualSize}
            onChange={({ target }) => setActualSize(target.checked)}
          />
          Actual size
        </label>
      </div>
      <div className="frames" style={{ gridAutoFlow: size.width > size.height ? 'row' : 'column' }}>
        {schemes.map((theme) => (
          <Frame
            key={theme}
            title={`Preview, ${theme}`}
            src={framedUrl(id, { theme, locale })}
            css={css}
            size={size}
            isActualSize={isActualSize}
            onLoad={onFrameLoad}
          />
        ))}
      </div>
    </div>
  );
}
