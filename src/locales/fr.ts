import type { Locale } from './en.js';

/** French. Model-translated. */
const fr: Locale = {
  lang: 'fr',
  dir: 'ltr',
  messages: {
    title: 'Clé d’API',
    description: 'Vos applications utilisent cette clé pour agir en votre nom. Gardez-la secrète.',
    loading: 'Chargement de votre clé…',
    noKey: 'Aucune clé d’API n’est enregistrée ici. Collez la vôtre pour continuer.',
    deadKey:
      'Le service n’accepte plus cette clé. Obtenez-en une nouvelle dans votre compte, puis ajoutez-la ici.',
    storageUnavailable:
      'Votre clé n’a pas pu être lue dans le stockage. Autorisez ce site à stocker des données, puis rechargez la page.',
    savedAt: 'Enregistrée {when}',
    firstSeen: 'Vue ici pour la première fois {when}',
    warning: 'La régénération désactive aussitôt la clé actuelle.',
    regenerate: 'Régénérer la clé d’API',

    reminderTitle: 'Rappel de sécurité',
    reminderText: 'Votre clé d’API a plus de {days}. La remplacer limite les dégâts en cas de fuite.',
    rotateNow: 'Remplacer maintenant',
    snooze: 'Reporter de {days}',
    reminderClosed: 'Rappel fermé.',

    confirmTitle: 'Régénérer la clé d’API\u00a0?',
    confirmText:
      'Votre clé actuelle cessera aussitôt de fonctionner, tout comme chaque application qui l’utilise. Cette action est irréversible.',
    confirm: 'Oui, régénérer',
    cancel: 'Annuler',
    pending: 'Régénération de votre clé. Laissez cette page ouverte.',
    slow: 'Cela prend du temps. Vous pouvez fermer cette boîte de dialogue, mais laissez la page ouverte. La nouvelle clé s’affichera dès son arrivée.',
    close: 'Fermer',

    revealTitle: 'Votre nouvelle clé d’API',
    revealText: 'Conservez-la maintenant, car elle ne sera plus affichée. L’ancienne clé ne fonctionne plus.',
    copy: 'Copier',
    copied: 'Copiée',
    copiedStatus: 'La clé est dans votre presse-papiers.',
    copyFailed:
      'La copie n’a pas fonctionné. La clé est sélectionnée pour que vous puissiez la copier vous-même.',
    download: 'Télécharger',
    notSaved:
      'Cette application n’a pas pu enregistrer la nouvelle clé. Copiez-la avant de fermer cette boîte de dialogue.',
    saveAgain: 'Réessayer d’enregistrer',
    savedStatus: 'La clé est maintenant enregistrée dans cette application.',
    acknowledge: 'Je l’ai conservée',
    done: 'Terminé',

    errorTitle: 'Clé non régénérée',
    deadTitle: 'La clé ne fonctionne plus',
    replacedTitle: 'Clé déjà remplacée',
    unknownTitle: 'Résultat inconnu',
    no_key:
      'Aucune clé d’API enregistrée n’a été trouvée, rien n’a donc été envoyé. Ajoutez votre clé actuelle, puis réessayez.',
    offline:
      'Vous semblez être hors ligne. Rien n’a été envoyé et votre clé n’a pas été modifiée. Reconnectez-vous, puis réessayez.',
    busy: 'Votre clé est déjà en cours de remplacement ailleurs, rien n’a donc été envoyé d’ici. Terminez là-bas, puis réessayez si nécessaire.',
    rate_limited:
      'Il y a eu trop de tentatives, le service a donc refusé celle-ci. Patientez, puis réessayez.',
    forbidden:
      'Le service a refusé cette demande pour votre clé. Demandez l’autorisation à la personne qui gère votre compte.',
    changed_elsewhere:
      'Votre ancienne clé a déjà été remplacée ailleurs. La plus récente est enregistrée ici. Utilisez-la désormais.',
    unauthorized:
      'Le service n’accepte plus votre clé. Elle a été révoquée ou remplacée, peut-être par cette demande. Obtenez-en une nouvelle dans votre compte, puis ajoutez-la ici.',
    failed:
      'La demande n’a pas fourni de nouvelle clé. Votre clé actuelle fonctionnait encore lors de notre vérification, vous pouvez donc réessayer.',
    key_lost:
      'Votre clé a été remplacée, mais la nouvelle n’est jamais arrivée. L’ancienne ne fonctionne plus. Obtenez-en une nouvelle dans votre compte, puis ajoutez-la ici.',
    unknown:
      'Nous n’avons pas reçu de réponse claire et ne savons pas si votre clé a été remplacée. Vérifiez-la avant de vous y fier.',
    stillWorks: 'Votre clé actuelle fonctionne toujours.',
    retryIn: 'Vous pourrez réessayer {when}.',
    retry: 'Réessayer',
    checkAgain: 'Vérifier à nouveau',
    checking: 'Vérification de la clé…',
    stillUnknown: 'Nous ne pouvons toujours pas le savoir.',

    pasteLabel: 'Collez votre clé d’API',
    pasteSubmit: 'Enregistrer la clé',
    pasteEmpty: 'Le champ est vide. Collez d’abord votre clé.',
    pasteTooLong:
      'Ce texte est trop long pour une clé, il dépasse {max} caractères. Collez uniquement la clé.',
    pasteNotAKey:
      'Ce n’est pas une clé, le texte contient des espaces ou des caractères inhabituels. Collez uniquement la clé.',
    pasteRefused: 'Le service n’accepte pas cette clé, elle n’a donc pas été enregistrée.',
    pasteUnchecked: 'Le service n’a pas pu vérifier cette clé, elle n’a donc pas été enregistrée. Réessayez.',
    pasteNotSaved:
      'Cette application n’a pas pu enregistrer cette clé. Autorisez ce site à stocker des données, puis réessayez.',
    unreadable: 'Votre clé n’a pas pu être lue dans le stockage, rien n’a donc été envoyé.',
    pasteMasked: 'Ceci est la clé masquée, pas une clé utilisable. Collez la clé entière.',
    pasteUnclear:
      'Impossible de savoir où la clé commence et finit, rien n’a donc été enregistré. Collez uniquement la clé, entre guillemets droits (").',
  },
};
export default fr;
