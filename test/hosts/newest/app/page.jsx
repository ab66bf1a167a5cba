import { RotationReminder, SecuritySettings } from 'keyturn';
import { maskKey } from 'keyturn/core';
import de from 'keyturn/locales/de';

// A server component: calling maskKey here fails if keyturn/core is marked 'use client'.
export default function Page() {
  return (
    <main data-sample={maskKey('sk_user_0123456789abcdef')}>
      <RotationReminder baseUrl="/" />
      <SecuritySettings baseUrl="/" locale={de} />
    </main>
  );
}
