import { SecuritySettings } from 'keyturn/lazy';
import 'keyturn/styles.css';
import { createRoot } from 'react-dom/client';

const service = {
  id: 'ada',
  current: () => fetch('/api/key'),
  regenerate: () => fetch('/api/key', { method: 'POST' }),
};

createRoot(document.getElementById('app')).render(<SecuritySettings service={service} />);
