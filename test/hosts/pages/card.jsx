import { card, mount } from './mount.jsx';

mount(card);
