import { KeyturnOutlet } from 'keyturn';
import { createRoot } from 'react-dom/client';
import { ReadableSettings } from './ReadableSettings.jsx';
import { Settings } from './Settings.jsx';

const Page = location.search === '?readable' ? ReadableSettings : Settings; // Keep one of the two.
const main = document.querySelector('main');
const onProblem = (problem) => console.error(JSON.stringify(problem)); // Send it to your error tracker.

createRoot(main).render(
  <>
    <Page userId={main.dataset.userId} onProblem={onProblem} />
    <KeyturnOutlet />
  </>,
);
