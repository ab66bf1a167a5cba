import { ApiKeys } from 'keyturn';
import { withPassword } from '../manual/password.ts';
import { restKeys } from '../manual/rest.ts';
import { mount } from './mount.jsx';

mount(<ApiKeys service={withPassword(restKeys('test'), async (password) => password === 'right')} />);
