import 'keyturn/styles.css';

export const metadata = { title: 'Settings', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
