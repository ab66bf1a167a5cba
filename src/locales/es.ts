import type { Locale } from './en.js';

/** Spanish. Model-translated. */
const es: Locale = {
  lang: 'es',
  dir: 'ltr',
  messages: {
    title: 'Clave de API',
    description: 'Tus aplicaciones usan esta clave para actuar en tu nombre. Mantenla en secreto.',
    loading: 'Cargando tu clave…',
    noKey: 'Aquí no hay ninguna clave de API guardada. Pega la tuya para continuar.',
    deadKey: 'El servicio ya no acepta esta clave. Obtén una nueva en tu cuenta y añádela aquí.',
    storageUnavailable:
      'No se pudo leer tu clave del almacenamiento. Permite que este sitio guarde datos y recarga la página.',
    savedAt: 'Guardada {when}',
    firstSeen: 'Vista aquí por primera vez {when}',
    warning: 'Al regenerarla, la clave actual deja de funcionar de inmediato.',
    regenerate: 'Regenerar clave de API',

    reminderTitle: 'Recordatorio de seguridad',
    reminderText: 'Tu clave de API tiene más de {days}. Cambiarla limita el daño de una filtración.',
    rotateNow: 'Cambiar ahora',
    snooze: 'Posponer {days}',
    reminderClosed: 'Recordatorio cerrado.',

    confirmTitle: '¿Regenerar la clave de API?',
    confirmText:
      'Tu clave actual dejará de funcionar de inmediato, igual que todas las aplicaciones que la usan. No se puede deshacer.',
    confirm: 'Sí, regenerar',
    cancel: 'Cancelar',
    pending: 'Regenerando tu clave. Mantén esta página abierta.',
    slow: 'Está tardando. Puedes cerrar este diálogo, pero mantén la página abierta: la nueva clave se mostrará cuando llegue.',
    close: 'Cerrar',

    revealTitle: 'Tu nueva clave de API',
    revealText: 'Guárdala ahora: no se volverá a mostrar. La clave anterior ya no funciona.',
    copy: 'Copiar',
    copied: 'Copiada',
    copiedStatus: 'La clave está en tu portapapeles.',
    copyFailed: 'No se pudo copiar. La clave está seleccionada para que puedas copiarla tú.',
    download: 'Descargar',
    notSaved: 'Esta aplicación no pudo guardar la nueva clave. Cópiala antes de cerrar este diálogo.',
    saveAgain: 'Volver a guardar',
    savedStatus: 'La clave ya está guardada en esta aplicación.',
    acknowledge: 'La he guardado',
    done: 'Listo',

    errorTitle: 'La clave no se regeneró',
    deadTitle: 'La clave ya no funciona',
    replacedTitle: 'La clave ya se reemplazó',
    unknownTitle: 'Resultado desconocido',
    no_key:
      'No se encontró ninguna clave de API guardada, así que no se envió nada. Añade tu clave actual y vuelve a intentarlo.',
    offline:
      'Parece que no tienes conexión, así que no se envió nada y tu clave no se modificó. Conéctate y vuelve a intentarlo.',
    busy: 'Tu clave ya se está reemplazando en otro lugar, así que no se envió nada desde aquí. Termina allí y vuelve a intentarlo si hace falta.',
    rate_limited:
      'Ha habido demasiados intentos, así que el servicio rechazó este. Espera y vuelve a intentarlo.',
    forbidden: 'El servicio rechazó esta solicitud para tu clave. Pide permiso a quien administra tu cuenta.',
    changed_elsewhere:
      'Tu clave anterior ya se reemplazó en otro lugar. La más reciente está guardada aquí: úsala a partir de ahora.',
    unauthorized:
      'El servicio ya no acepta tu clave. Se revocó o se reemplazó, quizá con esta solicitud. Obtén una nueva en tu cuenta y añádela aquí.',
    failed:
      'La solicitud no devolvió una clave nueva. Tu clave actual aún funcionaba cuando la comprobamos, así que puedes volver a intentarlo.',
    key_lost:
      'Tu clave se reemplazó, pero la nueva nunca llegó. La anterior ya no funciona. Obtén una nueva en tu cuenta y añádela aquí.',
    unknown:
      'No recibimos una respuesta clara y no sabemos si tu clave se reemplazó. Compruébala antes de confiar en ella.',
    stillWorks: 'Tu clave actual sigue funcionando.',
    retryIn: 'Puedes volver a intentarlo {when}.',
    retry: 'Reintentar',
    checkAgain: 'Volver a comprobar',
    checking: 'Comprobando la clave…',
    stillUnknown: 'Todavía no podemos saberlo.',

    pasteLabel: 'Pega tu clave de API',
    pasteSubmit: 'Guardar clave',
    pasteEmpty: 'El campo está vacío. Pega primero tu clave.',
    pasteTooLong: 'El texto es demasiado largo para una clave: más de {max} caracteres. Pega solo la clave.',
    pasteNotAKey: 'Eso no es una clave: tiene espacios o caracteres inusuales. Pega solo la clave.',
    pasteRefused: 'El servicio no acepta esa clave, así que no se guardó.',
    pasteUnchecked: 'El servicio no pudo comprobar esa clave, así que no se guardó. Vuelve a intentarlo.',
    pasteNotSaved:
      'Esta aplicación no pudo guardar esa clave. Permite que este sitio guarde datos y vuelve a intentarlo.',
    unreadable: 'No se pudo leer tu clave del almacenamiento, así que no se envió nada.',
    pasteMasked: 'Esta es la clave enmascarada, no una que funcione. Pega la clave completa.',
    pasteUnclear:
      'No sabemos dónde empieza y termina la clave, así que no se guardó nada. Pega solo la clave, entre comillas dobles.',
  },
};
export default es;
