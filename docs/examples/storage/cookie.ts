import Cookies from 'js-cookie';

export const cookieStorage = (userId: string) => ({
  id: userId,
  load: () => Cookies.get('api-key'),
  save: (key: string) => Cookies.set('api-key', key, { secure: true, sameSite: 'strict', expires: 365 }),
  remove: () => Cookies.remove('api-key'),
});
