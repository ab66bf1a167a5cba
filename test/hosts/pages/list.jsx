import { ApiKeys } from 'keyturn';
import { createMockKeyService } from 'keyturn/testing';
import { mount } from './mount.jsx';

mount(<ApiKeys service={createMockKeyService({ keys: [{ name: 'CI' }, { name: 'Laptop' }] })} />);
