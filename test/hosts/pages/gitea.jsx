import { ApiKeys } from 'keyturn';
import { giteaKeys } from '../manual/gitea.ts';
import { mount } from './mount.jsx';

mount(<ApiKeys service={giteaKeys('ada')} />);
