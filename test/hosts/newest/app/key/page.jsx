import { Settings } from './Settings.jsx'; // From the manual.

export default function Page() {
  return <Settings userId="first" />;
}
