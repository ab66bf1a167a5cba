// The manual's Express server, with a page to serve and a way to start its nightly job.
import express from 'express';
import { nightly } from '../job.js';
import { app, server } from '../server.js';

app.post('/nightly/:id', ({ params }, response) =>
  nightly(params.id).then(
    () => response.end('done'),
    ({ code }) => response.end(code),
  ),
);
app.use(express.static(process.argv[2]));
const announce = () => console.log(`http://127.0.0.1:${server.address().port}/`);
if (server.listening) announce();
else server.on('listening', announce);
