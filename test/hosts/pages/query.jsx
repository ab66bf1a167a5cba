import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { card, mount } from './mount.jsx';

window.queryClient = new QueryClient({ defaultOptions: { mutations: { retry: 3, retryDelay: 0 } } });

mount(<QueryClientProvider client={window.queryClient}>{card}</QueryClientProvider>);
