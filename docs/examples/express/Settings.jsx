import { SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';

const current = () => fetch('/me/api-key', { cache: 'no-store' });
const regenerate = () => fetch('/me/api-key', { method: 'POST' });

export const Settings = ({ userId }) => <SecuritySettings service={{ id: userId, current, regenerate }} />;
