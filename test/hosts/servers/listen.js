import express from 'express';
import { app } from '../express.js';

app.use(express.static(process.argv[2]));
const server = app.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
