import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { localKeyStorage } from '../../src/index.js';
import '../../src/ui/styles.css';
import '../page.css';
import './demo.css';
import { api, type Session } from './api.js';
import { App } from './App.js';

// Signs in: the page gets its user's key from its own backend.
const session = await api<Session>('session');
try {
  if (session.isNew || !localKeyStorage().load()) await localKeyStorage().save(session.apiKey);
} catch {
  // Storage is blocked, and the card says so.
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
