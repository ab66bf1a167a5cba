import { SecuritySettings } from 'keyturn/lazy';
import 'keyturn/styles.css';
import { createRoot } from 'react-dom/client';

createRoot(document.getElementById('app')).render(<SecuritySettings baseUrl="/" />);
