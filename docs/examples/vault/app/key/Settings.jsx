'use client';
import { httpKeyService, SecuritySettings } from 'keyturn';
import 'keyturn/styles.css';

export const Settings = ({ userId }) => <SecuritySettings service={httpKeyService('/api/key', { id: userId })} />;
