import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Scheme } from './draft.js';

interface Entry {
  id: string;
  type: string;
  title: string;
  name: string;
}

/** A real story in a frame, under the exported CSS itself. A frame has a width and a top layer of its own. */
function Frame({
  src,
  title,
  css,
  width,
}: {
  src: string;
  title: string;
  css: string;
  width: string;
}): ReactElement {
  const frame = useRef<HTMLIFrameElement>(null);
  const [loads, setLoads] = useState(0);
  useEffect(() => {
    const page = frame.current?.contentDocument;
    const sheet = page?.head?.appendChild(Object.assign(page.createElement('style'), { textContent: css }));
    return () => sheet?.remove();
  }, [css, loads]);
  return <iframe ref={frame} title={title} src={src} style={{ width }} onLoad={() => setLoads(loads + 1)} />;
}

interface PreviewProps {
  css: string;
  schemes: readonly Scheme[];
  dialogWidth: string;
  locale: string;
  children: ReactNode;
}

export function Preview({ css, schemes, dialogWidth, locale, children }: PreviewProps): ReactElement {
  const [stories, setStories] = useState<Entry[]>([]);
  const [id, setId] = useState('securitysettings--reminder');
  const [isNarrow, setNarrow] = useState(false);
  useEffect(() => {
    void fetch('index.json')
      .then((response) => response.json() as Promise<{ entries: Record<string, Entry> }>)
      .then(({ entries }) =>
        setStories(
          Object.values(entries).filter(({ type, title }) => type === 'story' && title !== 'Theme Studio'),
        ),
      );
  }, []);

  return (
    <div className="preview">
      <div className="row">
        <label>
          State
          <select value={id} onChange={(event) => setId(event.target.value)}>
            {stories.map((story) => (
              <option key={story.id} value={story.id}>{`${story.title}: ${story.name}`}</option>
            ))}
          </select>
        </label>
        <label>
          Screen
          <select onChange={(event) => setNarrow(event.target.selectedIndex > 0)}>
            <option>Wide enough for the dialog</option>
            <option>320 px</option>
          </select>
        </label>
      </div>
      <div className="frames">
        {schemes.map((scheme) => (
          <Frame
            key={scheme}
            title={`Preview, ${scheme}`}
            src={`iframe.html?id=${id}&globals=a11y.manual:!true;theme:${scheme};locale:${locale}`}
            css={css}
            width={isNarrow ? '320px' : `max(33rem, ${dialogWidth} + 4rem)`}
          />
        ))}
      </div>
      {children}
    </div>
  );
}
