// The app around the settings page: who is signed in, and a way to sign out.
import { clearApiKeys, KeyturnOutlet } from 'keyturn';
import { createRoot } from 'react-dom/client';
import { Settings } from './Settings.jsx';

const { userId } = await (await fetch('/me')).json();

const signIn = (
  <form method="post" action="/sign-in">
    <input name="name" aria-label="Name" required /> <button>Sign in</button>
  </form>
);

const signedIn = (
  <>
    <form method="post" action="/sign-out" onSubmit={clearApiKeys}>
      {userId} <button>Sign out</button>
    </form>
    <Settings userId={userId} />
    <KeyturnOutlet />
  </>
);

createRoot(document.querySelector('main')).render(userId ? signedIn : signIn);
