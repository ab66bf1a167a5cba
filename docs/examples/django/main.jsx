import { KeyturnOutlet } from 'keyturn';
import { createRoot } from 'react-dom/client';
import { Settings } from './Settings.jsx';

const main = document.querySelector('main');
const onProblem = (problem) => console.error(JSON.stringify(problem)); // Send it to your error tracker.

createRoot(main).render(
  <>
    <Settings userId={main.dataset.userId} onProblem={onProblem} />
    <KeyturnOutlet />
  </>,
);
