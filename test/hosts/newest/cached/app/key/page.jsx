import { Session } from '../Session.jsx';
import { Key } from './Key.jsx';

export default function Page() {
  return (
    <Session>
      <Key />
    </Session>
  );
}
