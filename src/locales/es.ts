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
    saving: 'Guardando tu nueva clave. Mantén esta página abierta.',
    storageUnavailable:
      'No se pudo leer tu clave. Vuelve a intentarlo, o revisa tu conexión y los ajustes del navegador para este sitio.',
    savedAt: 'Guardada {when}',
    firstSeen: 'Guardada {when} o antes',
    warning: 'Al regenerarla, la clave actual deja de funcionar de inmediato.',
    regenerate: 'Regenerar clave de API',

    reminderTitle: 'Recordatorio de seguridad',
    reminderText: 'Tu clave de API tiene más de {days}. Regenerarla limita el daño de una filtración.',
    rotateNow: 'Regenerar ahora',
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
    replacedTitle: 'La clave ya se regeneró',
    unknownTitle: 'Resultado desconocido',
    no_key:
      'No se encontró ninguna clave de API guardada, así que no se envió nada. Añade tu clave actual y vuelve a intentarlo.',
    offline:
      'Parece que no tienes conexión, así que no se envió nada y tu clave no se modificó. Conéctate y vuelve a intentarlo.',
    busy: 'Tu clave ya se está regenerando en otro lugar, así que no se envió nada desde aquí. Termina allí y vuelve a intentarlo si hace falta.',
    rate_limited:
      'Ha habido demasiados intentos, así que el servicio rechazó este. Espera y vuelve a intentarlo.',
    forbidden: 'El servicio rechazó esta solicitud para tu clave. Pide permiso a quien administra tu cuenta.',
    changed_elsewhere:
      'Tu clave anterior ya se regeneró en otro lugar. La más reciente está guardada aquí: úsala a partir de ahora.',
    unauthorized:
      'El servicio ya no acepta tu clave. Se revocó o se regeneró, quizá con esta solicitud. Obtén una nueva en tu cuenta y añádela aquí.',
    failed:
      'Algo salió mal y no llegó ninguna clave nueva. Tu clave actual aún funcionaba cuando la comprobamos, así que puedes volver a intentarlo.',
    key_lost:
      'Tu clave se regeneró, pero la nueva nunca llegó. La anterior ya no funciona. Obtén una nueva en tu cuenta y añádela aquí.',
    unknown:
      'No recibimos una respuesta clara y no sabemos si tu clave se regeneró. Compruébala antes de confiar en ella.',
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
      'Esta aplicación no pudo guardar esa clave. Vuelve a intentarlo, o revisa tu conexión y los ajustes del navegador para este sitio.',
    unreadable: 'No se pudo leer tu clave del almacenamiento, así que no se envió nada.',
    pasteMasked: 'Esta es la clave enmascarada, no una que funcione. Pega la clave completa.',
    pasteUnclear:
      'No sabemos dónde empieza y termina la clave, así que no se guardó nada. Pega solo la clave, entre comillas dobles.',
    getKey: 'Obtener una clave nueva en tu cuenta',
    keysTitle: 'Claves de API',
    keysDescription: 'Tus aplicaciones usan estas claves para actuar en tu nombre. Mantenlas en secreto.',
    keysLoading: 'Cargando tus claves…',
    keysEmpty: 'Aún no tienes claves.',
    keysElsewhere: 'No tienes ninguna clave aquí. Las claves nuevas se obtienen en tu cuenta.',
    keysSignedOut: 'Tu sesión se ha cerrado. Vuelve a iniciarla para ver tus claves.',
    keysError: 'No se pudieron cargar tus claves. Vuelve a intentarlo o recarga la página.',
    keysNote: 'Cada clave se muestra una sola vez, al crearla.',
    keysPending: 'Hay una solicitud en curso. Mantén esta página abierta.',
    reload: 'Recargar',
    create: 'Crear clave',
    regenerateKey: 'Regenerar',
    revokeKey: 'Revocar',
    createdAt: 'Creada {when}',
    lastUsedAt: 'Último uso {when}',
    expiresAt: 'Caduca {when}',
    expiredAt: 'Caducó {when}',
    due: 'Más de {days}',
    expiring: 'Caduca pronto',
    expired: 'Caducada',
    unseen: 'Nunca mostrada',
    unseenText:
      'Esta clave apareció durante tu solicitud y nunca se mostró aquí. Si nadie más la creó, reemplázala o revócala.',
    createTitle: 'Crear clave de API',
    createText: 'La nueva clave se muestra una sola vez.',
    creating: 'Creando tu clave. Mantén esta página abierta.',
    nameLabel: 'Nombre',
    nameMissing: 'Ponle un nombre a la clave para distinguirla de las demás.',
    lifetimeLabel: 'Caduca',
    lifetimeNone: 'nunca',
    regenerateTitle: '¿Regenerar {name}?',
    regenerateText:
      'Esta clave dejará de funcionar de inmediato, igual que todas las aplicaciones que la usan. No se puede deshacer.',
    graceText:
      'Esta clave dejará de funcionar {when}, igual que todas las aplicaciones que aún la usen. No se puede deshacer.',
    graceLabel: 'Desactivar la clave anterior',
    graceNone: 'de inmediato',
    revokeTitle: '¿Revocar {name}?',
    revokeConfirm: 'Sí, revocar',
    revoking: 'Revocando la clave.',
    revokeSlow: 'Está tardando. Puedes cerrar este diálogo: la solicitud sigue en curso.',
    renamedOut: 'Ahora se llama {name} y ya no coincide con la búsqueda.',
    revoked: 'Se revocó {name}.',
    shownOnce: 'Guárdala ahora: no se volverá a mostrar.',
    oldChecking: 'Comprobando la clave anterior…',
    oldStopped: 'La clave anterior ya no funciona.',
    oldExpiring: 'La clave anterior funciona hasta el {when}.',
    oldActive: 'La clave anterior sigue funcionando.',
    oldUnknown: 'No sabemos si la clave anterior sigue funcionando.',
    revokeOld: 'Revocar la clave anterior',
    notCreatedTitle: 'La clave no se creó',
    notRevokedTitle: 'La clave no se revocó',
    lostTitle: 'La nueva clave no llegó',
    signed_out: 'Tu sesión se ha cerrado, así que no se cambió nada. Inicia sesión y vuelve a intentarlo.',
    serviceLimited:
      'Ha habido demasiadas solicitudes, así que no se cambió nada. Espera y vuelve a intentarlo.',
    refused: 'El servicio rechazó esta solicitud, así que no se cambió nada.',
    serviceForbidden:
      'Puede que esta página o tu sesión haya caducado, o que no tengas permiso para hacer esto. No se cambió nada. Recarga la página. Si no sirve, pide permiso a quien administra tu cuenta.',
    serviceBusy:
      'Hay otro cambio en tus claves en curso, así que aquí no se hizo nada. Termina allí y vuelve a intentarlo.',
    serviceChanged: 'Esta clave cambió o ya no está en tu lista, así que aquí no se hizo nada.',
    serviceFailed:
      'No recibimos una respuesta clara. Al comprobarlas, tus claves no mostraban rastro de esta solicitud, así que puedes volver a intentarlo. Si no sirve, recarga la página.',
    serviceLost:
      'Tus claves han cambiado, pero la nueva nunca llegó y no se puede mostrar. Cierra esto para ver tus claves y regenera o revoca la que nunca se mostró.',
    serviceLostPaste:
      'Tu clave ha cambiado, pero la nueva nunca llegó y no se puede mostrar. Cierra esto y regenérala si aparece en la lista. Si no, obtén una en tu cuenta y añádela aquí.',
    serviceUnknown:
      'No recibimos una respuesta clara y no sabemos si algo cambió. Vuelve a comprobarlo antes de repetir la solicitud. Si no sirve, recarga la página.',
    pasteUnknown: 'No recibimos una respuesta clara y no sabemos si la clave se guardó. Vuelve a intentarlo.',
    keyLabel: 'Nueva clave de API',
    downloaded:
      'Se pidió a tu navegador que guarde la clave como api-key.txt. Comprueba que esté en tus descargas.',
    staysOpen: 'Esto sigue abierto para que la clave no se pierda. Guárdala y elige Listo.',
    mayRetry: 'Ya puedes volver a intentarlo.',
    outdated:
      'Tu clave ya se regeneró y esta página aún tiene la anterior. Recarga la página. Si eso no ayuda, pega la clave más reciente.',
    notListed: 'Aún no figura en la lista',
    newKeyUnlisted:
      '{name} se creó, pero no aparece en tu lista de claves. La lista puede estar atrasada o incompleta.',
    revokedStillListed:
      'El servicio dijo que revocó {name}, pero tu lista aún la muestra. Puede que siga funcionando.',
    oldNotRevoked:
      '{name} se regeneró, pero no podemos confirmar que la clave anterior haya dejado de funcionar.',
    expiredRegenerateText: 'Esta clave ya caducó. La nueva se muestra una sola vez.',
    expiredRevokeText: 'Esta clave ya caducó. Revocarla no se puede deshacer.',
    lifetimeChoose: 'No sabemos qué duración tenía esta clave, así que elige cuándo caduca la nueva.',
    lifetimeNotKept:
      'No se puede conservar su caducidad, porque no sabemos qué duración tenía. Puede que la nueva clave no caduque nunca.',
    newKeyExpired: 'Tu lista de claves indica que esta clave ya caducó.',
    newKeyPermanent: 'La clave anterior tenía caducidad. Tu lista de claves indica que esta no caduca nunca.',
    newKeyNotInList:
      'El servicio entregó esta clave, pero tu lista de claves no la muestra. Comprueba que funciona.',
    oldRevokeNotSent: 'No se revocó.',
    oldUnclear: 'Al revocarla no hubo una respuesta clara.',
    oldRefused: 'El servicio se negó a revocarla.',
    oldStillListed: 'El servicio dijo que la revocó, pero tu lista aún la muestra.',
    refusedTitle: 'Solicitud rechazada',
    plainSignedOut: 'Tu sesión está cerrada. Inicia sesión y revisa tus claves.',
    plainForbidden:
      'Puede que esta página o tu sesión haya caducado, o que no tengas permiso para hacer esto. Recarga la página. Si no sirve, pide permiso a quien administra tu cuenta.',
    plainLimited: 'Hubo demasiadas solicitudes. Espera y revisa tus claves antes de volver a intentarlo.',
    plainRefused: 'El servicio rechazó esta solicitud. Revisa tus claves antes de volver a intentarlo.',
    serviceDisagrees:
      'El servicio rechazó esta solicitud, pero tu lista de claves parece indicar que se completó. No sabemos cuál es correcta.',
    listChanged:
      'Tus claves cambiaron en otro lugar, así que aquí no se hizo nada. Revísalas y vuelve a intentarlo.',
    renameKey: 'Renombrar',
    renameTitle: 'Renombrar {name}',
    renameText: 'Solo cambia el nombre. La clave sigue siendo la misma.',
    renameConfirm: 'Guardar nombre',
    renaming: 'Guardando el nombre.',
    notRenamedTitle: 'La clave no se renombró',
    renamedNotListed:
      'El servicio dijo que había renombrado {name}, pero tu lista aún muestra el nombre anterior.',
    nameTaken: 'Otra clave tiene este nombre. Elige otro.',
    nameOptional: 'Puedes dejarlo vacío.',
    textMissing: 'Completa este campo.',
    textTooLong: 'Usa como máximo {max} caracteres.',
    optionMissing: 'Elige una opción.',
    optionsMissing: 'Elige al menos una opción.',
    fieldRefused: 'El servicio no aceptó esto.',
    choose: 'Elegir…',
    noValue: 'Ninguno',
    notSet: 'Sin definir',
    noAccess: 'Sin acceso',
    chosenCount: 'Selección: {count}',
    moreValues: '{count} más',
    valuesKept: 'La nueva clave conserva:',
    valueUnknown: 'No sabemos qué tiene aquí la clave anterior, así que elige para la nueva.',
    newKeyOtherValues:
      'Tu lista indica que los ajustes de esta clave difieren de los de la anterior. Revísalos.',
    disabled: 'Desactivada',
    disabledRegenerateText:
      'Esta clave está desactivada, y puede que la nueva no lo esté. Esto no se puede deshacer.',
    disabledRevokeText: 'Esta clave está desactivada. Revocarla no se puede deshacer.',
    oldDisabled: 'La clave anterior está desactivada y podría volver a activarse.',
    revokedButDisabled:
      'El servicio dijo que había revocado {name}, pero tu lista la muestra como desactivada.',
    newKeyDisabled: 'Tu lista indica que esta clave está desactivada.',
    extraCopied: '{label} está en tu portapapeles. Guarda también la clave.',
    extraCopyFailed: 'No se pudo copiar. {label} está seleccionado para que lo copies tú.',
    justNow: 'hace un momento',
    keyCountOne: '{count} clave',
    keyCount: '{count} claves',
    keyCountFound: '{found} de {count} claves',
    search: 'Buscar claves',
    noMatch: 'Ninguna clave coincide con tu búsqueda.',
    markNew: 'Nueva',
    markReplaced: 'Clave anterior',
    notLoaded:
      'No se pudo cargar una parte de esta página, así que no se envió nada. Vuelve a intentarlo. Si no funciona, recarga la página.',
    notLoadedKeepOpen: 'No se pudo cargar una parte de esta página. Mantenla abierta y vuelve a intentarlo.',
    noKeyYet: 'Aún no tienes una clave de API.',
    createKey: 'Crear clave de API',
    keyError: 'No se pudo cargar tu clave. Vuelve a intentarlo o recarga la página.',
    keySignedOut: 'Tu sesión se ha cerrado. Vuelve a iniciarla para ver tu clave.',
    keyNotChecked:
      'No pudimos comprobar tu cuenta, así que no se envió nada. Vuelve a intentarlo o recarga la página.',
    keyBusy:
      'Ya se está creando una clave nueva en otro lugar, así que aquí no se hizo nada. Termina allí primero.',
    keyChanged:
      'Tu clave cambió en otro lugar, o ahora hay otra cuenta con la sesión iniciada. Aquí no se hizo nada.',
    keyFailed:
      'No recibimos una respuesta clara. Al comprobarlo, nada había cambiado, así que puedes volver a intentarlo. Si no sirve, recarga la página.',
    newKeyLost:
      'La clave anterior dejó de funcionar y la nueva nunca llegó. Vuelve a intentarlo para obtener otra.',
    firstKeyLost:
      'Se creó una clave, pero nunca llegó y no se puede mostrar. Vuelve a intentarlo para obtener otra.',
    keyPlainSignedOut: 'Tu sesión está cerrada. Inicia sesión y revisa tu clave.',
    keyPlainLimited: 'Hubo demasiadas solicitudes. Espera y revisa tu clave antes de volver a intentarlo.',
    keyPlainRefused: 'El servicio rechazó esta solicitud. Revisa tu clave antes de volver a intentarlo.',
    unseenPlain: 'Esta clave apareció durante tu solicitud y nunca se mostró aquí.',
    regenerateUnseen: 'Si nadie más creó esa clave, regenérala.',
    lostPlain: 'La clave nueva nunca llegó y no se puede mostrar. Cierra esto para verla en tu lista.',
    noAnswerTitle: 'Sin respuesta clara',
    newKeyReplaced:
      'Esta clave ya no funciona. Es probable que tu solicitud anterior llegara tarde y creara otra, así que necesitas una clave nueva.',
    keyInDoubt: 'Tu última solicitud no obtuvo una respuesta clara, así que tu clave puede haber cambiado.',
    keysInDoubt:
      'Tu última solicitud no obtuvo una respuesta clara, así que tus claves pueden haber cambiado.',
    lostBesideOld:
      'La clave nueva nunca llegó y no se puede mostrar. Cierra esto, revoca la clave que nunca se mostró y vuelve a regenerar la anterior.',
    keyNeverShown:
      'Esta clave nunca se mostró, porque no llegó aquí. Regenérala para obtener una que puedas usar.',
    signedOutElsewhere: 'Cerraste sesión en otra pestaña. Recarga la página.',
    keyIsSet: 'Hay una clave configurada.',
    showKey: 'Mostrar',
    hideKey: 'Ocultar',
    keyShown: 'La clave está visible.',
    keyHidden: 'La clave está oculta.',
    showToCopy: 'No se pudo copiar. Muestra la clave y cópiala tú.',
    readableNote: 'Puedes mostrar y copiar tu clave aquí en cualquier momento.',
    keyRevoked: 'Tu clave se revocó.',
    keyNotRevoked:
      'El servicio dijo que había revocado esta clave, pero sigue mostrándola. Puede que aún funcione.',
    revokeKeyTitle: '¿Revocar la clave de API?',
  },
};
export default es;
