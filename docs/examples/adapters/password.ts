// Asks for a password before a key is made. Our dialog hides while yours has the focus, and `cancelled` returns to it.
import { KeyServiceError, type KeyServiceLike } from 'keyturn';

function askForPassword(): Promise<string | null> {
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.innerHTML = `<form method="dialog">
    <label>Password <input type="password" autocomplete="current-password"></label>
    <button value="ok">Continue</button> <button>Back</button></form>`;
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      resolve(dialog.returnValue === 'ok' ? dialog.querySelector('input')!.value : null);
      dialog.remove();
    };
  });
}

/** `confirm` sends the password to your server, which must be what enforces it. */
export const withPassword = (service: KeyServiceLike, confirm: (password: string) => Promise<boolean>): KeyServiceLike => ({
  ...service,
  async create(request) {
    const password = await askForPassword();
    if (password === null) throw new KeyServiceError('cancelled');
    if (!(await confirm(password))) throw new KeyServiceError('refused', { message: 'That password is wrong.' });
    return service.create!(request);
  },
});
