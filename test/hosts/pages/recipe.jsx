import { SecuritySettings } from 'keyturn';
import { mount } from './mount.jsx';

// recipes.test.js writes these from the manual.
const { current, regenerate } = await import(`./recipes/${location.search.slice(1)}.jsx`);

mount(<SecuritySettings service={{ id: 'ada', current, regenerate }} />);
