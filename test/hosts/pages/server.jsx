import Page from '../app/key/page.jsx';
import { mount } from './mount.jsx';

mount(<Page />);
