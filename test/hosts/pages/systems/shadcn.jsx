import * as Dialog from '@radix-ui/react-dialog';
import 'keyturn/presets/shadcn.css';
import { components } from '../../manual/shadcn.tsx';
import { showPage } from './page.jsx';
import './shadcn.built.css';
import { Button } from './ui/button.tsx';
import { Card } from './ui/card.tsx';
import { Input } from './ui/input.tsx';
import { Label } from './ui/label.tsx';
import { Select, SelectTrigger } from './ui/select.tsx';

showPage({
  components,
  Theme({ isDark, children }) {
    document.documentElement.classList.toggle('dark', isDark);
    return children;
  },
  OwnCard: () => (
    <Card className="items-start px-6">
      <div className="grid gap-2">
        <h2 className="font-semibold">Profile</h2>
        <p className="text-sm text-muted-foreground">Your name is shown to everyone on your team.</p>
      </div>
      <Button variant="outline">Edit Profile</Button>
    </Card>
  ),
  OwnDialog: () => (
    <Dialog.Root open>
      <Dialog.Overlay className="fixed inset-0 z-40 bg-black/50" />
      <Dialog.Content className="fixed inset-x-4 top-1/2 z-50 grid -translate-y-1/2 gap-4 rounded-lg border bg-background p-6 shadow-lg">
        <div className="grid gap-2">
          <Dialog.Title className="text-lg font-semibold">Invite a Member</Dialog.Title>
          <Dialog.Description className="text-sm text-muted-foreground">
            They get a link by email.
          </Dialog.Description>
        </div>
        <div className="grid gap-2">
          <Label htmlFor="email">Email</Label>
          <Input id="email" />
        </div>
        <div className="grid gap-2">
          <Label htmlFor="role">Role</Label>
          <Select>
            <SelectTrigger id="role">Developer</SelectTrigger>
          </Select>
        </div>
        <div className="flex justify-end gap-2">
          <Button variant="outline">Cancel</Button>
          <Button>Invite</Button>
        </div>
      </Dialog.Content>
    </Dialog.Root>
  ),
});
