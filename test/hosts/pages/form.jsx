import { card, mount } from './mount.jsx';

window.heard = [];

function hear(event) {
  event.preventDefault();
  window.heard.push(event.type);
}

mount(
  <form onSubmit={hear} onChange={hear}>
    {card}
    <button id="submit">Save settings</button>
  </form>,
);
