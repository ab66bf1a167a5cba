// One API key for each person, of which the server keeps only a hash.
import { createHash, randomBytes } from 'node:crypto';
import express from 'express';
import { rateLimit } from 'express-rate-limit';
import session from 'express-session';

const keys = new Map(); // In your app, a table with one row for each user.
const hashOf = (apiKey) => createHash('sha256').update(apiKey).digest('hex');

const app = express();
app.use(express.static('public'));
// SameSite keeps other sites from regenerating a key with this cookie. Over https, add `secure: true`.
const cookie = { sameSite: 'strict' };
app.use(session({ secret: randomBytes(32), resave: false, saveUninitialized: false, cookie }));

// This sign-in asks for no password. Use your own.
app.post('/sign-in', express.urlencoded(), (request, response) => {
  const name = request.body?.name;
  if (!name || typeof name !== 'string') return response.status(400).send('Give one name.');
  request.session.regenerate(() => {
    request.session.userId = name;
    response.redirect('/');
  });
});
app.post('/sign-out', (request, response) => request.session.destroy(() => response.redirect('/')));
app.get('/me', ({ session }, response) => response.json({ userId: session.userId }));

app.use('/me/api-key', ({ session }, response, next) => {
  response.set('Cache-Control', 'no-store');
  return session.userId ? next() : response.sendStatus(401);
});

// `current`
app.get('/me/api-key', ({ session }, response) => {
  const key = keys.get(session.userId);
  response.json(key ? { hint: key.hint, createdAt: key.createdAt, lastUsedAt: key.lastUsedAt } : null);
});

// `regenerate`
const limit = rateLimit({ windowMs: 60_000, limit: 5, keyGenerator: ({ session }) => session.userId });
app.post('/me/api-key', limit, ({ session }, response) => {
  const apiKey = `sk_live_${randomBytes(24).toString('hex')}`;
  const hint = `sk_live_••••••••${apiKey.slice(-4)}`;
  keys.set(session.userId, { userId: session.userId, hash: hashOf(apiKey), hint, createdAt: new Date() });
  response.json({ apiKey });
});

// The API that the key is for.
app.get('/v1/whoami', (request, response) => {
  const hash = hashOf(request.get('X-API-Key') ?? '');
  const key = [...keys.values()].find((other) => other.hash === hash);
  if (!key) return response.sendStatus(401);
  key.lastUsedAt = new Date();
  response.json({ userId: key.userId });
});

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
