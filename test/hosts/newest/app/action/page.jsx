'use client';
import { SecuritySettings } from 'keyturn';
import { current, regenerate } from './actions.js'; // From the manual.

const onProblem = ({ message }) => console.error(`onProblem: ${message}`);

export default function Page() {
  return <SecuritySettings service={{ id: 'ada', current, regenerate }} onProblem={onProblem} />;
}
