import { SecuritySettings } from 'keyturn/lazy';

export default function Page() {
  return <SecuritySettings baseUrl="/" />;
}
