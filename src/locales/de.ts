import type { Locale } from './en.js';

/** German. Model-translated. */
const de: Locale = {
  lang: 'de',
  dir: 'ltr',
  messages: {
    title: 'API-Schlüssel',
    description: 'Ihre Apps handeln mit diesem Schlüssel in Ihrem Namen. Halten Sie ihn geheim.',
    loading: 'Ihr Schlüssel wird geladen …',
    noKey: 'Hier ist kein API-Schlüssel gespeichert. Fügen Sie Ihren ein, um fortzufahren.',
    deadKey:
      'Der Dienst akzeptiert diesen Schlüssel nicht mehr. Holen Sie einen neuen aus Ihrem Konto und fügen Sie ihn hier ein.',
    saving: 'Ihr neuer Schlüssel wird gespeichert. Lassen Sie diese Seite geöffnet.',
    storageUnavailable:
      'Ihr Schlüssel konnte nicht gelesen werden. Versuchen Sie es erneut, oder prüfen Sie Ihre Verbindung und die Browsereinstellungen für diese Website.',
    savedAt: 'Gespeichert: {when}',
    firstSeen: 'Gespeichert: {when} oder früher',
    warning: 'Beim Erneuern wird der aktuelle Schlüssel sofort ungültig.',
    regenerate: 'API-Schlüssel erneuern',

    reminderTitle: 'Sicherheitshinweis',
    reminderText:
      'Ihr API-Schlüssel ist älter als {days}. Ihn zu erneuern begrenzt den Schaden, falls er in fremde Hände gerät.',
    rotateNow: 'Jetzt erneuern',
    snooze: '{days} ausblenden',
    reminderClosed: 'Hinweis geschlossen.',

    confirmTitle: 'API-Schlüssel erneuern?',
    confirmText:
      'Ihr aktueller Schlüssel funktioniert sofort nicht mehr, ebenso jede App, die ihn verwendet. Das lässt sich nicht rückgängig machen.',
    confirm: 'Ja, erneuern',
    cancel: 'Abbrechen',
    pending: 'Ihr Schlüssel wird erneuert. Lassen Sie diese Seite geöffnet.',
    slow: 'Das dauert länger. Sie können diesen Dialog schließen, aber lassen Sie die Seite geöffnet: Der neue Schlüssel wird angezeigt, sobald er eintrifft.',
    close: 'Schließen',

    revealTitle: 'Ihr neuer API-Schlüssel',
    revealText:
      'Sichern Sie ihn jetzt: Er wird nicht noch einmal angezeigt. Der alte Schlüssel funktioniert nicht mehr.',
    copy: 'Kopieren',
    copied: 'Kopiert',
    copiedStatus: 'Der Schlüssel ist in Ihrer Zwischenablage.',
    copyFailed:
      'Das Kopieren hat nicht geklappt. Der Schlüssel ist markiert, sodass Sie ihn selbst kopieren können.',
    download: 'Herunterladen',
    notSaved:
      'Diese App konnte den neuen Schlüssel nicht speichern. Kopieren Sie ihn, bevor Sie den Dialog schließen.',
    saveAgain: 'Erneut speichern',
    savedStatus: 'Der Schlüssel ist jetzt in dieser App gespeichert.',
    acknowledge: 'Ich habe ihn gesichert',
    done: 'Fertig',

    errorTitle: 'Schlüssel nicht erneuert',
    deadTitle: 'Schlüssel funktioniert nicht mehr',
    replacedTitle: 'Schlüssel bereits erneuert',
    unknownTitle: 'Ergebnis unbekannt',
    no_key:
      'Es wurde kein gespeicherter API-Schlüssel gefunden, daher wurde nichts gesendet. Fügen Sie Ihren aktuellen Schlüssel ein und versuchen Sie es erneut.',
    offline:
      'Sie scheinen offline zu sein. Es wurde nichts gesendet, und Ihr Schlüssel blieb unberührt. Stellen Sie die Verbindung her und versuchen Sie es erneut.',
    busy: 'Ihr Schlüssel wird bereits an anderer Stelle erneuert, daher wurde von hier nichts gesendet. Schließen Sie den Vorgang dort ab und versuchen Sie es bei Bedarf erneut.',
    rate_limited:
      'Es gab zu viele Versuche, daher hat der Dienst diesen abgelehnt. Warten Sie und versuchen Sie es dann erneut.',
    forbidden:
      'Der Dienst hat diese Anfrage für Ihren Schlüssel abgelehnt. Bitten Sie die für Ihr Konto zuständige Person um die Berechtigung.',
    changed_elsewhere:
      'Ihr alter Schlüssel wurde bereits an anderer Stelle erneuert. Der neuere ist hier gespeichert: Verwenden Sie ab jetzt diesen.',
    unauthorized:
      'Der Dienst akzeptiert Ihren Schlüssel nicht mehr. Er wurde widerrufen oder erneuert, möglicherweise durch diese Anfrage. Holen Sie einen neuen aus Ihrem Konto und fügen Sie ihn hier ein.',
    failed:
      'Etwas ist schiefgegangen, und es ist kein neuer Schlüssel angekommen. Ihr aktueller Schlüssel funktionierte bei unserer Prüfung noch, Sie können es also erneut versuchen.',
    key_lost:
      'Ihr Schlüssel wurde erneuert, aber der neue ist nie angekommen. Der alte funktioniert nicht mehr. Holen Sie einen neuen aus Ihrem Konto und fügen Sie ihn hier ein.',
    unknown:
      'Wir haben keine klare Antwort erhalten und wissen nicht, ob Ihr Schlüssel erneuert wurde. Prüfen Sie ihn, bevor Sie sich auf ihn verlassen.',
    stillWorks: 'Ihr aktueller Schlüssel funktioniert weiterhin.',
    retryIn: 'Sie können es {when} erneut versuchen.',
    retry: 'Erneut versuchen',
    checkAgain: 'Erneut prüfen',
    checking: 'Der Schlüssel wird geprüft …',
    stillUnknown: 'Wir können es weiterhin nicht feststellen.',

    pasteLabel: 'API-Schlüssel einfügen',
    pasteSubmit: 'Schlüssel speichern',
    pasteEmpty: 'Das Feld ist leer. Fügen Sie zuerst Ihren Schlüssel ein.',
    pasteTooLong:
      'Der Text ist zu lang für einen Schlüssel: mehr als {max} Zeichen. Fügen Sie nur den Schlüssel ein.',
    pasteNotAKey:
      'Das ist kein Schlüssel: Der Text enthält Leerzeichen oder ungewöhnliche Zeichen. Fügen Sie nur den Schlüssel ein.',
    pasteRefused: 'Der Dienst akzeptiert diesen Schlüssel nicht, daher wurde er nicht gespeichert.',
    pasteUnchecked:
      'Der Dienst konnte diesen Schlüssel nicht prüfen, daher wurde er nicht gespeichert. Versuchen Sie es erneut.',
    pasteNotSaved:
      'Diese App konnte den Schlüssel nicht speichern. Versuchen Sie es erneut, oder prüfen Sie Ihre Verbindung und die Browsereinstellungen für diese Website.',
    unreadable: 'Ihr Schlüssel konnte nicht aus dem Speicher gelesen werden, daher wurde nichts gesendet.',
    pasteMasked: 'Das ist der maskierte Schlüssel, kein gültiger. Fügen Sie den vollständigen Schlüssel ein.',
    pasteUnclear:
      'Wir können nicht erkennen, wo der Schlüssel beginnt und endet, daher wurde nichts gespeichert. Fügen Sie nur den Schlüssel ein, in geraden Anführungszeichen (").',
    getKey: 'Neuen Schlüssel aus Ihrem Konto holen',
    keysTitle: 'API-Schlüssel',
    keysDescription: 'Ihre Apps handeln mit diesen Schlüsseln in Ihrem Namen. Halten Sie sie geheim.',
    keysLoading: 'Ihre Schlüssel werden geladen …',
    keysEmpty: 'Sie haben noch keine Schlüssel.',
    keysElsewhere: 'Sie haben hier keinen Schlüssel. Neue Schlüssel erhalten Sie in Ihrem Konto.',
    keysSignedOut: 'Sie sind abgemeldet. Melden Sie sich erneut an, um Ihre Schlüssel zu sehen.',
    keysError:
      'Ihre Schlüssel konnten nicht geladen werden. Versuchen Sie es erneut oder laden Sie die Seite neu.',
    keysNote: 'Ein Schlüssel wird nur einmal angezeigt: wenn er erstellt wird.',
    keysPending: 'Eine Anfrage läuft noch. Lassen Sie diese Seite geöffnet.',
    reload: 'Neu laden',
    create: 'Schlüssel erstellen',
    regenerateKey: 'Erneuern',
    revokeKey: 'Widerrufen',
    createdAt: 'Erstellt {when}',
    lastUsedAt: 'Zuletzt verwendet {when}',
    expiresAt: 'Läuft {when} ab',
    expiredAt: 'Abgelaufen {when}',
    due: 'Älter als {days}',
    expiring: 'Läuft bald ab',
    expired: 'Abgelaufen',
    unseen: 'Nie angezeigt',
    unseenText:
      'Dieser Schlüssel ist während Ihrer Anfrage entstanden und wurde hier nie angezeigt. Wenn ihn niemand sonst erstellt hat, erneuern oder widerrufen Sie ihn.',
    createTitle: 'API-Schlüssel erstellen',
    createText: 'Der neue Schlüssel wird nur einmal angezeigt.',
    creating: 'Ihr Schlüssel wird erstellt. Lassen Sie diese Seite geöffnet.',
    nameLabel: 'Name',
    nameMissing: 'Geben Sie dem Schlüssel einen Namen, um ihn von anderen zu unterscheiden.',
    lifetimeLabel: 'Läuft ab',
    lifetimeNone: 'nie',
    regenerateTitle: '{name} erneuern?',
    regenerateText:
      'Dieser Schlüssel funktioniert sofort nicht mehr, ebenso jede App, die ihn verwendet. Das lässt sich nicht rückgängig machen.',
    graceText:
      'Dieser Schlüssel funktioniert {when} nicht mehr, ebenso jede App, die ihn dann noch verwendet. Das lässt sich nicht rückgängig machen.',
    graceLabel: 'Alten Schlüssel stoppen',
    graceNone: 'sofort',
    revokeTitle: '{name} widerrufen?',
    revokeConfirm: 'Ja, widerrufen',
    revoking: 'Der Schlüssel wird widerrufen.',
    revokeSlow: 'Das dauert länger. Sie können diesen Dialog schließen: Die Anfrage läuft weiter.',
    renamedOut: 'Umbenannt in {name}. Der Schlüssel passt nicht mehr zur Suche.',
    revoked: '{name} wurde widerrufen.',
    shownOnce: 'Sichern Sie ihn jetzt: Er wird nicht noch einmal angezeigt.',
    oldChecking: 'Der alte Schlüssel wird geprüft …',
    oldStopped: 'Der alte Schlüssel funktioniert nicht mehr.',
    oldExpiring: 'Der alte Schlüssel funktioniert bis {when}.',
    oldActive: 'Der alte Schlüssel funktioniert weiterhin.',
    oldUnknown: 'Wir wissen nicht, ob der alte Schlüssel noch funktioniert.',
    revokeOld: 'Alten Schlüssel widerrufen',
    notCreatedTitle: 'Schlüssel nicht erstellt',
    notRevokedTitle: 'Schlüssel nicht widerrufen',
    lostTitle: 'Neuer Schlüssel nicht angekommen',
    signed_out:
      'Sie sind abgemeldet, daher wurde nichts geändert. Melden Sie sich an und versuchen Sie es erneut.',
    serviceLimited:
      'Es gab zu viele Anfragen, daher wurde nichts geändert. Warten Sie und versuchen Sie es dann erneut.',
    refused: 'Der Dienst hat diese Anfrage abgelehnt, daher wurde nichts geändert.',
    serviceForbidden:
      'Diese Seite oder Ihre Sitzung ist vielleicht abgelaufen, oder Ihnen fehlt die Berechtigung. Es wurde nichts geändert. Laden Sie die Seite neu. Hilft das nicht, bitten Sie die für Ihr Konto zuständige Person um die Berechtigung.',
    serviceBusy:
      'Eine andere Änderung an Ihren Schlüsseln läuft noch, daher wurde hier nichts getan. Schließen Sie sie ab und versuchen Sie es erneut.',
    serviceChanged:
      'Dieser Schlüssel hat sich geändert oder steht nicht mehr in Ihrer Liste, daher wurde hier nichts getan.',
    serviceFailed:
      'Wir haben keine klare Antwort erhalten. Bei unserer Prüfung zeigten Ihre Schlüssel keine Spur dieser Anfrage, Sie können es also erneut versuchen. Hilft das nicht, laden Sie die Seite neu.',
    serviceLost:
      'Ihre Schlüssel haben sich geändert, aber der neue ist nie angekommen und kann nicht angezeigt werden. Schließen Sie dies und erneuern oder widerrufen Sie den nie angezeigten Schlüssel in der Liste.',
    serviceLostPaste:
      'Ihr Schlüssel hat sich geändert, aber der neue ist nie angekommen und kann nicht angezeigt werden. Schließen Sie dies und erneuern Sie ihn, falls er aufgeführt ist. Andernfalls holen Sie einen aus Ihrem Konto und fügen ihn hier ein.',
    serviceUnknown:
      'Wir haben keine klare Antwort erhalten und wissen nicht, ob sich etwas geändert hat. Prüfen Sie erneut, bevor Sie die Anfrage wiederholen. Hilft das nicht, laden Sie die Seite neu.',
    pasteUnknown:
      'Wir haben keine klare Antwort erhalten und wissen nicht, ob der Schlüssel gespeichert wurde. Versuchen Sie es erneut.',
    keyLabel: 'Neuer API-Schlüssel',
    downloaded:
      'Ihr Browser wurde gebeten, den Schlüssel als api-key.txt zu speichern. Prüfen Sie, ob die Datei in Ihren Downloads liegt.',
    staysOpen:
      'Dies bleibt geöffnet, damit der Schlüssel nicht verloren geht. Sichern Sie ihn und wählen Sie dann „Fertig“.',
    mayRetry: 'Sie können es jetzt erneut versuchen.',
    outdated:
      'Ihr Schlüssel wurde bereits erneuert, und diese Seite hat noch den alten. Laden Sie die Seite neu. Hilft das nicht, fügen Sie den neueren Schlüssel ein.',
    notListed: 'Noch nicht aufgeführt',
    newKeyUnlisted:
      '{name} wurde erstellt, fehlt aber in Ihrer Schlüsselliste. Die Liste kann verspätet oder unvollständig sein.',
    revokedStillListed:
      'Laut Dienst wurde {name} widerrufen, Ihre Liste zeigt den Schlüssel aber noch. Er funktioniert möglicherweise weiter.',
    oldNotRevoked:
      '{name} wurde erneuert, aber wir können nicht bestätigen, dass der alte Schlüssel ungültig ist.',
    expiredRegenerateText: 'Dieser Schlüssel ist bereits abgelaufen. Der neue wird nur einmal angezeigt.',
    expiredRevokeText:
      'Dieser Schlüssel ist bereits abgelaufen. Das Widerrufen lässt sich nicht rückgängig machen.',
    lifetimeChoose: 'Wir kennen die Laufzeit dieses Schlüssels nicht. Wählen Sie, wann der neue abläuft.',
    lifetimeNotKept:
      'Sein Ablauf kann nicht übernommen werden, da wir seine Laufzeit nicht kennen. Der neue Schlüssel läuft möglicherweise nie ab.',
    newKeyExpired: 'Laut Ihrer Schlüsselliste ist dieser Schlüssel bereits abgelaufen.',
    newKeyPermanent:
      'Der alte Schlüssel hatte ein Ablaufdatum. Laut Ihrer Schlüsselliste läuft dieser nie ab.',
    newKeyNotInList:
      'Der Dienst hat diesen Schlüssel ausgegeben, Ihre Schlüsselliste zeigt ihn aber nicht. Prüfen Sie, ob er funktioniert.',
    oldRevokeNotSent: 'Er wurde nicht widerrufen.',
    oldUnclear: 'Auf das Widerrufen kam keine klare Antwort.',
    oldRefused: 'Der Dienst hat das Widerrufen abgelehnt.',
    oldStillListed: 'Laut Dienst wurde er widerrufen, Ihre Liste zeigt ihn aber noch.',
    refusedTitle: 'Anfrage abgelehnt',
    plainSignedOut: 'Sie sind abgemeldet. Melden Sie sich an und prüfen Sie dann Ihre Schlüssel.',
    plainForbidden:
      'Diese Seite oder Ihre Sitzung ist vielleicht abgelaufen, oder Ihnen fehlt die Berechtigung. Laden Sie die Seite neu. Hilft das nicht, bitten Sie die für Ihr Konto zuständige Person um die Berechtigung.',
    plainLimited:
      'Es gab zu viele Anfragen. Warten Sie und prüfen Sie Ihre Schlüssel, bevor Sie es erneut versuchen.',
    plainRefused:
      'Der Dienst hat diese Anfrage abgelehnt. Prüfen Sie Ihre Schlüssel, bevor Sie es erneut versuchen.',
    serviceDisagrees:
      'Der Dienst hat diese Anfrage abgelehnt, Ihre Schlüsselliste sieht aber so aus, als wäre sie ausgeführt worden. Wir wissen nicht, was stimmt.',
    listChanged:
      'Ihre Schlüssel wurden an anderer Stelle geändert, daher wurde hier nichts getan. Prüfen Sie sie und versuchen Sie es erneut.',
    renameKey: 'Umbenennen',
    renameTitle: '{name} umbenennen',
    renameText: 'Nur der Name ändert sich. Der Schlüssel selbst bleibt gleich.',
    renameConfirm: 'Namen speichern',
    renaming: 'Der Name wird gespeichert.',
    notRenamedTitle: 'Schlüssel nicht umbenannt',
    renamedNotListed: 'Laut Dienst wurde {name} umbenannt, Ihre Liste zeigt aber noch den alten Namen.',
    nameTaken: 'Ein anderer Schlüssel hat diesen Namen. Wählen Sie einen anderen.',
    nameOptional: 'Sie können dies leer lassen.',
    textMissing: 'Füllen Sie dies aus.',
    textTooLong: 'Verwenden Sie höchstens {max} Zeichen.',
    optionMissing: 'Wählen Sie eine Option.',
    optionsMissing: 'Wählen Sie mindestens eine Option.',
    fieldRefused: 'Der Dienst hat dies nicht akzeptiert.',
    choose: 'Auswählen…',
    noValue: 'Keine',
    notSet: 'Nicht festgelegt',
    noAccess: 'Kein Zugriff',
    chosenCount: '{count} ausgewählt',
    moreValues: '{count} weitere',
    valuesKept: 'Der neue Schlüssel übernimmt:',
    valueUnknown: 'Wir wissen nicht, was beim alten Schlüssel gilt. Wählen Sie daher für den neuen.',
    newKeyOtherValues:
      'Laut Ihrer Liste weichen die Einstellungen dieses Schlüssels von denen des alten ab. Prüfen Sie sie.',
    disabled: 'Deaktiviert',
    disabledRegenerateText:
      'Dieser Schlüssel ist deaktiviert, der neue möglicherweise nicht. Das lässt sich nicht rückgängig machen.',
    disabledRevokeText: 'Dieser Schlüssel ist deaktiviert. Der Widerruf lässt sich nicht rückgängig machen.',
    oldDisabled: 'Der alte Schlüssel ist deaktiviert und könnte wieder aktiviert werden.',
    revokedButDisabled: 'Laut Dienst wurde {name} widerrufen, Ihre Liste zeigt ihn aber als deaktiviert.',
    newKeyDisabled: 'Laut Ihrer Liste ist dieser Schlüssel deaktiviert.',
    extraCopied: '{label} ist in Ihrer Zwischenablage. Speichern Sie auch den Schlüssel.',
    extraCopyFailed:
      'Kopieren hat nicht geklappt. {label} ist markiert, sodass Sie es selbst kopieren können.',
    justNow: 'gerade eben',
    keyCountOne: '{count} Schlüssel',
    keyCount: '{count} Schlüssel',
    keyCountFound: '{found} von {count} Schlüsseln',
    search: 'Schlüssel suchen',
    noMatch: 'Kein Schlüssel passt zu Ihrer Suche.',
    markNew: 'Neu',
    markReplaced: 'Alter Schlüssel',
    notLoaded:
      'Ein Teil dieser Seite konnte nicht geladen werden, daher wurde nichts gesendet. Versuchen Sie es erneut. Hilft das nicht, laden Sie die Seite neu.',
    notLoadedKeepOpen:
      'Ein Teil dieser Seite konnte nicht geladen werden. Lassen Sie die Seite geöffnet und versuchen Sie es erneut.',
    noKeyYet: 'Sie haben noch keinen API-Schlüssel.',
    createKey: 'API-Schlüssel erstellen',
    keyError:
      'Ihr Schlüssel konnte nicht geladen werden. Versuchen Sie es erneut oder laden Sie die Seite neu.',
    keySignedOut: 'Sie sind abgemeldet. Melden Sie sich erneut an, um Ihren Schlüssel zu sehen.',
    keyNotChecked:
      'Wir konnten Ihr Konto nicht prüfen, daher wurde nichts gesendet. Versuchen Sie es erneut oder laden Sie die Seite neu.',
    keyBusy:
      'An anderer Stelle wird bereits ein neuer Schlüssel erstellt, daher wurde hier nichts getan. Schließen Sie das zuerst dort ab.',
    keyChanged:
      'Ihr Schlüssel wurde an anderer Stelle geändert, oder ein anderes Konto ist jetzt angemeldet. Hier wurde nichts getan.',
    keyFailed:
      'Wir haben keine klare Antwort erhalten. Bei unserer Prüfung hatte sich nichts geändert, Sie können es also erneut versuchen. Hilft das nicht, laden Sie die Seite neu.',
    newKeyLost:
      'Der alte Schlüssel funktioniert nicht mehr, und der neue ist nie angekommen. Versuchen Sie es erneut, um einen weiteren zu erhalten.',
    firstKeyLost:
      'Ein Schlüssel wurde erstellt, ist aber nie angekommen und kann nicht angezeigt werden. Versuchen Sie es erneut, um einen weiteren zu erhalten.',
    keyPlainSignedOut: 'Sie sind abgemeldet. Melden Sie sich an und prüfen Sie dann Ihren Schlüssel.',
    keyPlainLimited:
      'Es gab zu viele Anfragen. Warten Sie und prüfen Sie Ihren Schlüssel, bevor Sie es erneut versuchen.',
    keyPlainRefused:
      'Der Dienst hat diese Anfrage abgelehnt. Prüfen Sie Ihren Schlüssel, bevor Sie es erneut versuchen.',
    unseenPlain: 'Dieser Schlüssel ist während Ihrer Anfrage entstanden und wurde hier nie angezeigt.',
    regenerateUnseen: 'Wenn niemand sonst diesen Schlüssel erstellt hat, erneuern Sie ihn.',
    lostPlain:
      'Der neue Schlüssel ist nie angekommen und kann nicht angezeigt werden. Schließen Sie dies, um ihn in Ihrer Liste zu sehen.',
    noAnswerTitle: 'Keine eindeutige Antwort',
    newKeyReplaced:
      'Dieser Schlüssel funktioniert nicht mehr. Ihre frühere Anfrage kam wahrscheinlich verspätet an und hat einen anderen erzeugt. Sie brauchen daher einen neuen Schlüssel.',
    keyInDoubt:
      'Auf Ihre letzte Anfrage kam keine eindeutige Antwort. Ihr Schlüssel hat sich daher vielleicht geändert.',
    keysInDoubt:
      'Auf Ihre letzte Anfrage kam keine eindeutige Antwort. Ihre Schlüssel haben sich daher vielleicht geändert.',
    lostBesideOld:
      'Der neue Schlüssel ist nie angekommen und kann nicht angezeigt werden. Schließen Sie dies, widerrufen Sie den nie angezeigten Schlüssel und erneuern Sie den alten noch einmal.',
    keyNeverShown:
      'Dieser Schlüssel wurde nie angezeigt, weil er hier nicht ankam. Erneuern Sie ihn, um einen nutzbaren zu erhalten.',
    signedOutElsewhere: 'Sie haben sich in einem anderen Tab abgemeldet. Laden Sie die Seite neu.',
    keyIsSet: 'Ein Schlüssel ist eingerichtet.',
    showKey: 'Anzeigen',
    hideKey: 'Verbergen',
    keyShown: 'Der Schlüssel wird angezeigt.',
    keyHidden: 'Der Schlüssel ist verborgen.',
    showToCopy: 'Das Kopieren hat nicht geklappt. Zeigen Sie den Schlüssel an und kopieren Sie ihn selbst.',
    readableNote: 'Sie können Ihren Schlüssel hier jederzeit anzeigen und kopieren.',
    keyRevoked: 'Ihr Schlüssel wurde widerrufen.',
    keyNotRevoked:
      'Der Dienst hat den Widerruf dieses Schlüssels bestätigt, zeigt ihn aber weiter an. Er funktioniert vielleicht noch.',
    revokeKeyTitle: 'API-Schlüssel widerrufen?',
  },
};
export default de;
