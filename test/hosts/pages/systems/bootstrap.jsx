import 'bootstrap/dist/css/bootstrap.css';
import { Button, Card, Form, Modal } from 'react-bootstrap';
import { components } from '../../manual/bootstrap.tsx';
import { showPage } from './page.jsx';

showPage({
  components,
  Theme({ isDark, children }) {
    document.documentElement.dataset.bsTheme = isDark ? 'dark' : 'light';
    return children;
  },
  OwnCard: () => (
    <Card body>
      <Card.Title>Profile</Card.Title>
      <Card.Text className="text-body-secondary">Your name is shown to everyone on your team.</Card.Text>
      <Button variant="secondary">Edit Profile</Button>
    </Card>
  ),
  OwnDialog: () => (
    <Modal show animation={false}>
      <Modal.Body className="d-grid gap-3">
        <Modal.Title as="h5">Invite a Member</Modal.Title>
        <div className="text-body-secondary">They get a link by email.</div>
        <Form.Group controlId="email">
          <Form.Label>Email</Form.Label>
          <Form.Control autoFocus />
        </Form.Group>
        <Form.Group controlId="role">
          <Form.Label>Role</Form.Label>
          <Form.Select>
            <option>Developer</option>
          </Form.Select>
        </Form.Group>
        <div className="d-flex justify-content-end gap-2">
          <Button variant="secondary">Cancel</Button>
          <Button>Invite</Button>
        </div>
      </Modal.Body>
    </Modal>
  ),
});
