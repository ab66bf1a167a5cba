import Dialog from '@mui/material/Dialog';
import { useState } from 'react';
import { card, mount } from './mount.jsx';

function Host() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button id="open" onClick={() => setOpen(true)}>
        Settings
      </button>
      <Dialog open={open} onClose={() => setOpen(false)}>
        {card}
      </Dialog>
    </>
  );
}

mount(<Host />);
