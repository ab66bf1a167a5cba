import { Session } from '../Session.jsx';
import { Keys } from './Keys.jsx';

export default function Page() {
  return (
    <Session>
      <Keys />
    </Session>
  );
}
