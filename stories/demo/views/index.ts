import { viewName } from '../client.js';
import * as browser from './browser.js';
import * as server from './server.js';
import * as several from './several.js';
import * as single from './single.js';

/** Each kind of app that Keyturn serves: its card, its own controls, and the fault that a visitor is invited to try. */
export const VIEWS = {
  browser: {
    ...browser,
    title: 'Key in the browser',
    about: 'This app keeps its user’s key in the browser. The key is for Syncline, a simulated web service.',
    invitation: { fault: 'server_error', label: 'Make the next request fail' },
  },
  single: {
    ...single,
    title: 'One key for each user',
    about: 'This app’s own backend gives each person one key, which they can regenerate or revoke.',
    invitation: { fault: 'drop_after', label: 'Cut the connection next time' },
  },
  several: {
    ...several,
    title: 'Several keys',
    about: 'This app’s own backend gives each person several keys, over a REST API.',
    invitation: { fault: 'drop_after', label: 'Cut the connection next time' },
  },
  server: {
    ...server,
    title: 'Key on your server',
    about: 'This app’s server holds the Syncline key, encrypted. The page sees its hint, and a new key once.',
    invitation: { fault: 'lose_answer', label: 'Cut the connection next time' },
  },
};

export const view = VIEWS[viewName];
