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
    saving: 'Enregistrement de votre nouvelle clé. Gardez cette page ouverte.',
    storageUnavailable:
      'Votre clé n’a pas pu être lue. Réessayez, ou vérifiez votre connexion et les réglages du navigateur pour ce site.',
    savedAt: 'Enregistrée {when}',
    firstSeen: 'Enregistrée {when} ou avant',
    warning: 'La régénération désactive aussitôt la clé actuelle.',
    regenerate: 'Régénérer la clé d’API',

    reminderTitle: 'Rappel de sécurité',
    reminderText: 'Votre clé d’API a plus de {days}. La régénérer limite les dégâts en cas de fuite.',
    rotateNow: 'Régénérer maintenant',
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
    replacedTitle: 'Clé déjà régénérée',
    unknownTitle: 'Résultat inconnu',
    no_key:
      'Aucune clé d’API enregistrée n’a été trouvée, rien n’a donc été envoyé. Ajoutez votre clé actuelle, puis réessayez.',
    offline:
      'Vous semblez être hors ligne. Rien n’a été envoyé et votre clé n’a pas été modifiée. Reconnectez-vous, puis réessayez.',
    busy: 'Votre clé est déjà en cours de régénération ailleurs, rien n’a donc été envoyé d’ici. Terminez là-bas, puis réessayez si nécessaire.',
    rate_limited:
      'Il y a eu trop de tentatives, le service a donc refusé celle-ci. Patientez, puis réessayez.',
    forbidden:
      'Le service a refusé cette demande pour votre clé. Demandez l’autorisation à la personne qui gère votre compte.',
    changed_elsewhere:
      'Votre ancienne clé a déjà été régénérée ailleurs. La plus récente est enregistrée ici. Utilisez-la désormais.',
    unauthorized:
      'Le service n’accepte plus votre clé. Elle a été révoquée ou régénérée, peut-être par cette demande. Obtenez-en une nouvelle dans votre compte, puis ajoutez-la ici.',
    failed:
      'Une erreur s’est produite, et aucune nouvelle clé n’est arrivée. Votre clé actuelle fonctionnait encore lors de notre vérification, vous pouvez donc réessayer.',
    key_lost:
      'Votre clé a été régénérée, mais la nouvelle n’est jamais arrivée. L’ancienne ne fonctionne plus. Obtenez-en une nouvelle dans votre compte, puis ajoutez-la ici.',
    unknown:
      'Nous n’avons pas reçu de réponse claire et ne savons pas si votre clé a été régénérée. Vérifiez-la avant de vous y fier.',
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
      'Cette application n’a pas pu enregistrer cette clé. Réessayez, ou vérifiez votre connexion et les réglages du navigateur pour ce site.',
    unreadable: 'Votre clé n’a pas pu être lue dans le stockage, rien n’a donc été envoyé.',
    pasteMasked: 'Ceci est la clé masquée, pas une clé utilisable. Collez la clé entière.',
    pasteUnclear:
      'Impossible de savoir où la clé commence et finit, rien n’a donc été enregistré. Collez uniquement la clé, entre guillemets droits (").',
    getKey: 'Obtenir une nouvelle clé dans votre compte',
    keysTitle: 'Clés d’API',
    keysDescription: 'Vos applications utilisent ces clés pour agir en votre nom. Gardez-les secrètes.',
    keysLoading: 'Chargement de vos clés…',
    keysEmpty: 'Vous n’avez pas encore de clé.',
    keysElsewhere: 'Vous n’avez aucune clé ici. Les nouvelles clés s’obtiennent dans votre compte.',
    keysSignedOut: 'Votre session est terminée. Reconnectez-vous pour voir vos clés.',
    keysError: 'Vos clés n’ont pas pu être chargées. Réessayez ou rechargez la page.',
    keysNote: 'Une clé n’est affichée qu’une fois, à sa création.',
    keysPending: 'Une demande est toujours en cours. Laissez cette page ouverte.',
    reload: 'Actualiser',
    create: 'Créer une clé',
    regenerateKey: 'Régénérer',
    revokeKey: 'Révoquer',
    createdAt: 'Créée {when}',
    lastUsedAt: 'Dernière utilisation {when}',
    expiresAt: 'Expire {when}',
    expiredAt: 'Expirée {when}',
    due: 'Plus de {days}',
    expiring: 'Expire bientôt',
    expired: 'Expirée',
    unseen: 'Jamais affichée',
    unseenText:
      'Cette clé est apparue pendant votre demande et n’a jamais été affichée ici. Si personne d’autre ne l’a créée, régénérez-la ou révoquez-la.',
    createTitle: 'Créer une clé d’API',
    createText: 'La nouvelle clé ne sera affichée qu’une fois.',
    creating: 'Création de votre clé. Laissez cette page ouverte.',
    nameLabel: 'Nom',
    nameMissing: 'Donnez un nom à la clé pour la distinguer des autres.',
    lifetimeLabel: 'Expire',
    lifetimeNone: 'jamais',
    regenerateTitle: 'Régénérer {name}\u00a0?',
    regenerateText:
      'Cette clé cessera aussitôt de fonctionner, tout comme chaque application qui l’utilise. Cette action est irréversible.',
    graceText:
      'Cette clé cessera de fonctionner {when}, tout comme chaque application qui l’utilisera encore. Cette action est irréversible.',
    graceLabel: 'Désactiver l’ancienne clé',
    graceNone: 'aussitôt',
    revokeTitle: 'Révoquer {name}\u00a0?',
    revokeConfirm: 'Oui, révoquer',
    revoking: 'Révocation de la clé.',
    revokeSlow: 'Cela prend du temps. Vous pouvez fermer cette boîte de dialogue, la demande continue.',
    renamedOut: 'La clé s’appelle maintenant {name} et ne correspond plus à la recherche.',
    revoked: 'La clé {name} a été révoquée.',
    shownOnce: 'Conservez-la maintenant, car elle ne sera plus affichée.',
    oldChecking: 'Vérification de l’ancienne clé…',
    oldStopped: 'L’ancienne clé ne fonctionne plus.',
    oldExpiring: 'L’ancienne clé fonctionne jusqu’au {when}.',
    oldActive: 'L’ancienne clé fonctionne toujours.',
    oldUnknown: 'Nous ne savons pas si l’ancienne clé fonctionne encore.',
    revokeOld: 'Révoquer l’ancienne clé',
    notCreatedTitle: 'Clé non créée',
    notRevokedTitle: 'Clé non révoquée',
    lostTitle: 'La nouvelle clé n’est pas arrivée',
    signed_out: 'Votre session est terminée, rien n’a donc été modifié. Reconnectez-vous, puis réessayez.',
    serviceLimited: 'Il y a eu trop de demandes, rien n’a donc été modifié. Patientez, puis réessayez.',
    refused: 'Le service a refusé cette demande, rien n’a donc été modifié.',
    serviceForbidden:
      'Cette page ou votre session a peut-être expiré, ou vous n’avez pas ce droit. Rien n’a été modifié. Rechargez la page. Si cela ne suffit pas, demandez l’autorisation à la personne qui gère votre compte.',
    serviceBusy:
      'Une autre modification de vos clés est en cours, rien n’a donc été fait ici. Terminez-la, puis réessayez.',
    serviceChanged: 'Cette clé a changé ou n’est plus dans votre liste, donc rien n’a été fait ici.',
    serviceFailed:
      'Nous n’avons pas reçu de réponse claire. Lors de notre vérification, vos clés ne montraient aucune trace de cette demande, vous pouvez donc réessayer. Si cela ne suffit pas, rechargez la page.',
    serviceLost:
      'Vos clés ont changé, mais la nouvelle n’est jamais arrivée et ne peut pas être affichée. Fermez ceci pour voir vos clés, puis régénérez ou révoquez celle qui n’a jamais été affichée.',
    serviceLostPaste:
      'Votre clé a changé, mais la nouvelle n’est jamais arrivée et ne peut pas être affichée. Fermez ceci et régénérez-la si elle figure dans la liste. Sinon, obtenez-en une dans votre compte et ajoutez-la ici.',
    serviceUnknown:
      'Nous n’avons pas reçu de réponse claire et ne savons pas si quelque chose a changé. Vérifiez à nouveau avant de répéter la demande. Si cela ne suffit pas, rechargez la page.',
    pasteUnknown:
      'Nous n’avons pas reçu de réponse claire et ne savons pas si la clé a été enregistrée. Réessayez.',
    keyLabel: 'Nouvelle clé d’API',
    downloaded:
      'Il a été demandé à votre navigateur d’enregistrer la clé sous le nom api-key.txt. Vérifiez qu’elle est dans vos téléchargements.',
    staysOpen:
      'Cette fenêtre reste ouverte pour ne pas perdre la clé. Conservez-la, puis choisissez Terminé.',
    mayRetry: 'Vous pouvez réessayer maintenant.',
    outdated:
      'Votre clé a déjà été régénérée, et cette page a encore l’ancienne. Rechargez la page. Si cela ne suffit pas, collez la clé la plus récente.',
    notListed: 'Pas encore dans la liste',
    newKeyUnlisted:
      '{name} a été créée, mais votre liste de clés ne l’affiche pas. La liste est peut-être en retard ou incomplète.',
    revokedStillListed:
      'Le service dit avoir révoqué {name}, mais votre liste l’affiche encore. Elle fonctionne peut-être toujours.',
    oldNotRevoked:
      '{name} a été régénérée, mais nous ne pouvons pas confirmer que l’ancienne clé est désactivée.',
    expiredRegenerateText: 'Cette clé a déjà expiré. La nouvelle ne sera affichée qu’une fois.',
    expiredRevokeText: 'Cette clé a déjà expiré. Sa révocation est irréversible.',
    lifetimeChoose:
      'Nous ne connaissons pas la durée de validité de cette clé : choisissez quand la nouvelle expire.',
    lifetimeNotKept:
      'Son expiration ne peut pas être conservée, car nous ne connaissons pas sa durée de validité. La nouvelle clé pourrait ne jamais expirer.',
    newKeyExpired: 'D’après votre liste de clés, cette clé a déjà expiré.',
    newKeyPermanent:
      'L’ancienne clé avait une date d’expiration. D’après votre liste de clés, celle-ci n’expire jamais.',
    newKeyNotInList:
      'Le service a fourni cette clé, mais votre liste de clés ne l’affiche pas. Vérifiez qu’elle fonctionne.',
    oldRevokeNotSent: 'Elle n’a pas été révoquée.',
    oldUnclear: 'Sa révocation n’a pas reçu de réponse claire.',
    oldRefused: 'Le service a refusé de la révoquer.',
    oldStillListed: 'Le service dit l’avoir révoquée, mais votre liste l’affiche encore.',
    refusedTitle: 'Demande refusée',
    plainSignedOut: 'Votre session est fermée. Connectez-vous, puis vérifiez vos clés.',
    plainForbidden:
      'Cette page ou votre session a peut-être expiré, ou vous n’avez pas ce droit. Rechargez la page. Si cela ne suffit pas, demandez l’autorisation à la personne qui gère votre compte.',
    plainLimited: 'Il y a eu trop de demandes. Patientez, et vérifiez vos clés avant de réessayer.',
    plainRefused: 'Le service a refusé cette demande. Vérifiez vos clés avant de réessayer.',
    serviceDisagrees:
      'Le service a refusé cette demande, mais votre liste de clés laisse penser qu’elle a abouti. Nous ne savons pas ce qu’il en est.',
    listChanged: 'Vos clés ont changé ailleurs, donc rien n’a été fait ici. Vérifiez-les, puis réessayez.',
    renameKey: 'Renommer',
    renameTitle: 'Renommer {name}',
    renameText: 'Seul le nom change. La clé elle-même reste la même.',
    renameConfirm: 'Enregistrer le nom',
    renaming: 'Enregistrement du nom.',
    notRenamedTitle: 'Clé non renommée',
    renamedNotListed: 'Le service dit avoir renommé {name}, mais votre liste affiche encore l’ancien nom.',
    nameTaken: 'Une autre clé porte ce nom. Choisissez-en un autre.',
    nameOptional: 'Vous pouvez laisser ce champ vide.',
    textMissing: 'Remplissez ce champ.',
    textTooLong: 'Utilisez au plus {max} caractères.',
    optionMissing: 'Choisissez une option.',
    optionsMissing: 'Choisissez au moins une option.',
    fieldRefused: 'Le service n’a pas accepté cette valeur.',
    choose: 'Choisir…',
    noValue: 'Aucun',
    notSet: 'Non défini',
    noAccess: 'Aucun accès',
    chosenCount: 'Sélection : {count}',
    moreValues: '{count} de plus',
    valuesKept: 'La nouvelle clé conserve :',
    valueUnknown: 'Nous ignorons ce qu’a l’ancienne clé ici. Choisissez donc pour la nouvelle.',
    newKeyOtherValues:
      'D’après votre liste, les réglages de cette clé diffèrent de ceux de l’ancienne. Vérifiez-les.',
    disabled: 'Désactivée',
    disabledRegenerateText:
      'Cette clé est désactivée, et la nouvelle ne le sera peut-être pas. Cette action est irréversible.',
    disabledRevokeText: 'Cette clé est désactivée. Sa révocation est irréversible.',
    oldDisabled: 'L’ancienne clé est désactivée et pourrait être réactivée.',
    revokedButDisabled: 'Le service dit avoir révoqué {name}, mais votre liste l’affiche comme désactivée.',
    newKeyDisabled: 'D’après votre liste, cette clé est désactivée.',
    extraCopied: '{label} est dans votre presse-papiers. Enregistrez aussi la clé.',
    extraCopyFailed: 'La copie a échoué. {label} est sélectionné pour que vous puissiez le copier.',
    justNow: 'à l’instant',
    keyCountOne: '{count} clé',
    keyCount: '{count} clés',
    keyCountFound: '{found} sur {count} clés',
    search: 'Rechercher des clés',
    noMatch: 'Aucune clé ne correspond à votre recherche.',
    markNew: 'Nouvelle',
    markReplaced: 'Ancienne clé',
    notLoaded:
      'Une partie de cette page n’a pas pu être chargée, rien n’a donc été envoyé. Réessayez. Si cela ne suffit pas, rechargez la page.',
    notLoadedKeepOpen: 'Une partie de cette page n’a pas pu être chargée. Gardez-la ouverte et réessayez.',
    noKeyYet: 'Vous n’avez pas encore de clé d’API.',
    createKey: 'Créer une clé d’API',
    keyError: 'Votre clé n’a pas pu être chargée. Réessayez ou rechargez la page.',
    keySignedOut: 'Votre session est terminée. Reconnectez-vous pour voir votre clé.',
    keyNotChecked:
      'Nous n’avons pas pu vérifier votre compte, donc rien n’a été envoyé. Réessayez ou rechargez la page.',
    keyBusy:
      'Une nouvelle clé est déjà en cours de création ailleurs, donc rien n’a été fait ici. Terminez d’abord là-bas.',
    keyChanged:
      'Votre clé a changé ailleurs, ou un autre compte est maintenant connecté. Rien n’a été fait ici.',
    keyFailed:
      'Nous n’avons pas reçu de réponse claire. Lors de notre vérification, rien n’avait changé, vous pouvez donc réessayer. Si cela ne suffit pas, rechargez la page.',
    newKeyLost:
      'L’ancienne clé ne fonctionne plus, et la nouvelle n’est jamais arrivée. Réessayez pour en obtenir une autre.',
    firstKeyLost:
      'Une clé a été créée, mais elle n’est jamais arrivée et ne peut pas être affichée. Réessayez pour en obtenir une autre.',
    keyPlainSignedOut: 'Votre session est fermée. Connectez-vous, puis vérifiez votre clé.',
    keyPlainLimited: 'Il y a eu trop de demandes. Patientez, et vérifiez votre clé avant de réessayer.',
    keyPlainRefused: 'Le service a refusé cette demande. Vérifiez votre clé avant de réessayer.',
    unseenPlain: 'Cette clé est apparue pendant votre demande et n’a jamais été affichée ici.',
    regenerateUnseen: 'Si personne d’autre n’a créé cette clé, régénérez-la.',
    lostPlain:
      'La nouvelle clé n’est jamais arrivée et ne peut pas être affichée. Fermez ceci pour la voir dans votre liste.',
    noAnswerTitle: 'Pas de réponse claire',
    newKeyReplaced:
      'Cette clé ne fonctionne plus. Votre demande précédente est sans doute arrivée en retard et en a créé une autre, il vous faut donc une nouvelle clé.',
    keyInDoubt: 'Votre dernière demande n’a pas reçu de réponse claire, votre clé a donc peut-être changé.',
    keysInDoubt: 'Votre dernière demande n’a pas reçu de réponse claire, vos clés ont donc peut-être changé.',
    lostBesideOld:
      'La nouvelle clé n’est jamais arrivée et ne peut pas être affichée. Fermez ceci, révoquez la clé jamais affichée, puis régénérez de nouveau l’ancienne.',
    keyNeverShown:
      'Cette clé n’a jamais été affichée, car elle n’est pas arrivée ici. Régénérez-la pour en obtenir une utilisable.',
    signedOutElsewhere: 'Votre session a été fermée dans un autre onglet. Rechargez la page.',
    keyIsSet: 'Une clé est définie.',
    showKey: 'Afficher',
    hideKey: 'Masquer',
    keyShown: 'La clé est affichée.',
    keyHidden: 'La clé est masquée.',
    showToCopy: 'La copie a échoué. Affichez la clé et copiez-la vous-même.',
    readableNote: 'Vous pouvez afficher et copier votre clé ici à tout moment.',
    keyRevoked: 'Votre clé a été révoquée.',
    keyNotRevoked:
      'Le service a dit avoir révoqué cette clé, mais l’affiche toujours. Elle fonctionne peut-être encore.',
    revokeKeyTitle: 'Révoquer la clé d’API\u00a0?',
  },
};
export default fr;
