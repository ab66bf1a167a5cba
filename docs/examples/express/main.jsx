// The app around the settings page: who is signed in, and a way to sign in and out.
import { clearApiKeys, KeyturnOutlet, KeyturnProvider } from 'keyturn';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Settings } from './Settings.jsx';

const whoIsHere = async () => (await (await fetch('/me')).json()).userId;
const userId = await whoIsHere();

const signIn = (
  <form method="post" action="/sign-in">
    <input name="name" aria-label="Name" required /> <button>Sign in</button>
  </form>
);

const signOut = (
  <form method="post" action="/sign-out" onSubmit={clearApiKeys}>
    {userId} <button>Sign out</button>
  </form>
);

function App() {
  const [hasSession, setHasSession] = useState(!!userId);
  // Every failed call comes here, and the cause may be that the session has ended.
  async function onProblem(problem) {
    console.error(problem);
    setHasSession(!!(await whoIsHere()));
  }
  return (
    <KeyturnProvider onProblem={onProblem}>
      {hasSession ? signOut : signIn}
      {userId && <Settings userId={userId} />}
      <KeyturnOutlet />
    </KeyturnProvider>
  );
}

createRoot(document.querySelector('main')).render(<App />);
