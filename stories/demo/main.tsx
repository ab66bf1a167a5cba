import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { localKeyStorage } from '../../src/index.js';
import '../../src/ui/styles.css';
import '../page.css';
import './demo.css';
import { api, type Session } from './api.js';
import { App } from './App.js';

// Signs in as an existing Syncline app does: a raw string in localStorage.
const session = await api<Session>('session');
try {
  if (session.isNew || !localKeyStorage().load())
    localStorage.setItem('syncline_user_api_key', session.apiKey);
} catch {
  // Storage is blocked, and the card says so.
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
