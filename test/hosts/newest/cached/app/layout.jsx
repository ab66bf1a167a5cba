import { KeyturnOutlet } from 'keyturn';
import 'keyturn/styles.css';
import { Nav } from './Nav.jsx';

export const metadata = { title: 'Settings', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Nav />
        {children}
        <KeyturnOutlet />
      </body>
    </html>
  );
}
