import { createAuthClient } from 'better-auth/client';
import { ApiKeys } from 'keyturn';
import { betterAuthKeys } from '../manual/betterAuth.ts';
import { mount } from './mount.jsx';

const person = { name: 'Test', email: 'test@example.com', password: crypto.randomUUID() };
const { data } = await createAuthClient().signUp.email(person);

mount(<ApiKeys service={betterAuthKeys(data.user.id)} />);
