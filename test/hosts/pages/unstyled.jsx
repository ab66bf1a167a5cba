import { SecuritySettings } from 'keyturn';
import { mount } from './mount.jsx';

const classNames = {
  overlay: 'fixed inset-0 flex bg-black/50',
  dialog: 'm-auto rounded-xl bg-white p-6',
  confirm: 'bg-[#123456] text-white',
};

mount(<SecuritySettings baseUrl="/" unstyled classNames={classNames} />);
