import type { Locale } from './en.js';

/** Brazilian Portuguese. Model-translated. */
const ptBR: Locale = {
  lang: 'pt-BR',
  dir: 'ltr',
  messages: {
    title: 'Chave de API',
    description: 'Seus aplicativos usam esta chave para agir em seu nome. Mantenha-a em segredo.',
    loading: 'Carregando sua chave…',
    noKey: 'Não há nenhuma chave de API salva aqui. Cole a sua para continuar.',
    deadKey: 'O serviço não aceita mais esta chave. Obtenha uma nova na sua conta e adicione-a aqui.',
    storageUnavailable:
      'Não foi possível ler sua chave do armazenamento. Permita que este site armazene dados e recarregue a página.',
    savedAt: 'Salva {when}',
    firstSeen: 'Vista aqui pela primeira vez {when}',
    warning: 'Gerar uma nova chave desativa a atual imediatamente.',
    regenerate: 'Gerar nova chave de API',

    reminderTitle: 'Lembrete de segurança',
    reminderText: 'Sua chave de API tem mais de {days}. Gerar uma nova limita o dano de um vazamento.',
    rotateNow: 'Gerar nova agora',
    snooze: 'Adiar por {days}',
    reminderClosed: 'Lembrete fechado.',

    confirmTitle: 'Gerar nova chave de API?',
    confirmText:
      'Sua chave atual deixará de funcionar imediatamente, assim como todos os aplicativos que a usam. Não é possível desfazer.',
    confirm: 'Sim, gerar nova',
    cancel: 'Cancelar',
    pending: 'Gerando sua nova chave. Mantenha esta página aberta.',
    slow: 'Está demorando. Você pode fechar esta caixa de diálogo, mas mantenha a página aberta: a nova chave será exibida quando chegar.',
    close: 'Fechar',

    revealTitle: 'Sua nova chave de API',
    revealText: 'Guarde-a agora: ela não será exibida de novo. A chave antiga não funciona mais.',
    copy: 'Copiar',
    copied: 'Copiada',
    copiedStatus: 'A chave está na sua área de transferência.',
    copyFailed: 'Não foi possível copiar. A chave está selecionada para você copiá-la.',
    download: 'Baixar',
    notSaved:
      'Este aplicativo não conseguiu salvar a nova chave. Copie-a antes de fechar esta caixa de diálogo.',
    saveAgain: 'Tentar salvar de novo',
    savedStatus: 'A chave agora está salva neste aplicativo.',
    acknowledge: 'Já guardei a chave',
    done: 'Concluir',

    errorTitle: 'Nova chave não gerada',
    deadTitle: 'A chave não funciona mais',
    replacedTitle: 'Nova chave já gerada',
    unknownTitle: 'Resultado desconhecido',
    no_key:
      'Nenhuma chave de API salva foi encontrada, então nada foi enviado. Adicione sua chave atual e tente de novo.',
    offline:
      'Parece que você está off-line, então nada foi enviado e sua chave não foi alterada. Reconecte-se e tente de novo.',
    busy: 'Uma nova chave já está sendo gerada em outro lugar, então nada foi enviado daqui. Conclua lá e tente de novo, se precisar.',
    rate_limited: 'Houve tentativas demais, então o serviço recusou esta. Aguarde e tente de novo.',
    forbidden:
      'O serviço recusou esta solicitação para a sua chave. Peça permissão a quem administra sua conta.',
    changed_elsewhere:
      'Uma nova chave já foi gerada em outro lugar. A mais recente está salva aqui: use-a de agora em diante.',
    unauthorized:
      'O serviço não aceita mais sua chave. Ela foi revogada ou uma nova foi gerada, talvez por esta solicitação. Obtenha uma nova na sua conta e adicione-a aqui.',
    failed:
      'A solicitação não retornou uma nova chave. Sua chave atual ainda funcionava quando verificamos, então você pode tentar de novo.',
    key_lost:
      'Uma nova chave foi gerada, mas nunca chegou. A antiga não funciona mais. Obtenha uma nova na sua conta e adicione-a aqui.',
    unknown:
      'Não recebemos uma resposta clara e não sabemos se uma nova chave foi gerada. Verifique a sua antes de contar com ela.',
    stillWorks: 'Sua chave atual continua funcionando.',
    retryIn: 'Você pode tentar de novo {when}.',
    retry: 'Tentar de novo',
    checkAgain: 'Verificar de novo',
    checking: 'Verificando a chave…',
    stillUnknown: 'Ainda não é possível saber.',

    pasteLabel: 'Cole sua chave de API',
    pasteSubmit: 'Salvar chave',
    pasteEmpty: 'O campo está vazio. Cole sua chave primeiro.',
    pasteTooLong: 'O texto é longo demais para uma chave: mais de {max} caracteres. Cole apenas a chave.',
    pasteNotAKey: 'Isso não é uma chave: há espaços ou caracteres incomuns. Cole apenas a chave.',
    pasteRefused: 'O serviço não aceita essa chave, então ela não foi salva.',
    pasteUnchecked: 'O serviço não conseguiu verificar essa chave, então ela não foi salva. Tente de novo.',
    pasteNotSaved:
      'Este aplicativo não conseguiu salvar essa chave. Permita que este site armazene dados e tente de novo.',
    unreadable: 'Não foi possível ler sua chave do armazenamento, então nada foi enviado.',
    pasteMasked: 'Esta é a chave mascarada, não uma que funcione. Cole a chave inteira.',
    pasteUnclear:
      'Não sabemos onde a chave começa e termina, então nada foi salvo. Cole apenas a chave, entre aspas duplas.',
    getKey: 'Obter uma nova chave na sua conta',
    keysTitle: 'Chaves de API',
    keysDescription: 'Seus aplicativos usam estas chaves para agir em seu nome. Mantenha-as em segredo.',
    keysLoading: 'Carregando suas chaves…',
    keysEmpty: 'Você ainda não tem chaves.',
    keysElsewhere: 'Você não tem nenhuma chave aqui. Novas chaves são obtidas na sua conta.',
    keysSignedOut: 'Sua sessão foi encerrada. Entre de novo para ver suas chaves.',
    keysError: 'Não foi possível carregar suas chaves.',
    keysNote: 'Cada chave é exibida uma única vez, ao ser criada.',
    keysPending: 'Há uma solicitação em andamento. Mantenha esta página aberta.',
    reload: 'Recarregar',
    create: 'Criar chave',
    regenerateKey: 'Gerar nova',
    revokeKey: 'Revogar',
    createdAt: 'Criada {when}',
    lastUsedAt: 'Último uso {when}',
    expiresAt: 'Expira {when}',
    expiredAt: 'Expirou {when}',
    due: 'Mais de {days}',
    expiring: 'Expira em breve',
    expired: 'Expirada',
    unseen: 'Nunca exibida',
    unseenText:
      'Esta chave apareceu durante sua solicitação e nunca foi exibida aqui. Se ninguém mais a criou, gere uma nova ou revogue-a.',
    createTitle: 'Criar chave de API',
    createText: 'A nova chave é exibida uma única vez.',
    creating: 'Criando sua chave. Mantenha esta página aberta.',
    nameLabel: 'Nome',
    nameMissing: 'Dê um nome à chave para distingui-la das outras.',
    lifetimeLabel: 'Expira',
    lifetimeNone: 'nunca',
    regenerateTitle: 'Gerar nova chave para {name}?',
    regenerateText:
      'Esta chave deixará de funcionar imediatamente, assim como todos os aplicativos que a usam. Não é possível desfazer.',
    graceText:
      'Esta chave deixará de funcionar {when}, assim como todos os aplicativos que ainda a usarem. Não é possível desfazer.',
    graceLabel: 'Desativar a chave antiga',
    graceNone: 'imediatamente',
    revokeTitle: 'Revogar {name}?',
    revokeConfirm: 'Sim, revogar',
    revoking: 'Revogando a chave.',
    revokeSlow: 'Está demorando. Você pode fechar esta caixa de diálogo: a solicitação continua.',
    revoked: 'A chave {name} foi revogada.',
    shownOnce: 'Guarde-a agora: ela não será exibida de novo.',
    oldChecking: 'Verificando a chave antiga…',
    oldStopped: 'A chave antiga não funciona mais.',
    oldExpiring: 'A chave antiga funciona até {when}.',
    oldActive: 'A chave antiga continua funcionando.',
    oldUnknown: 'Não sabemos se a chave antiga ainda funciona.',
    revokeOld: 'Revogar a chave antiga',
    notCreatedTitle: 'Chave não criada',
    notRevokedTitle: 'Chave não revogada',
    lostTitle: 'A nova chave não chegou',
    signed_out: 'Sua sessão foi encerrada, então nada foi alterado. Entre e tente de novo.',
    serviceLimited: 'Houve solicitações demais, então nada foi alterado. Aguarde e tente de novo.',
    refused: 'O serviço recusou esta solicitação, então nada foi alterado.',
    serviceForbidden:
      'Você não tem permissão para isso, então nada foi alterado. Peça permissão a quem administra sua conta.',
    serviceBusy:
      'Há outra alteração nas suas chaves em andamento, então nada foi feito aqui. Conclua-a e tente de novo.',
    serviceChanged: 'Esta chave mudou ou não está mais na sua lista, então nada foi feito aqui.',
    serviceFailed:
      'Não recebemos uma resposta clara. Quando verificamos, suas chaves não mostravam sinal desta solicitação, então você pode tentar de novo.',
    serviceLost:
      'Suas chaves mudaram, mas a nova nunca chegou e não pode ser exibida. Feche isto para ver suas chaves e revogue a que nunca foi exibida, ou gere uma nova no lugar dela.',
    serviceLostPaste:
      'Sua chave mudou, mas a nova nunca chegou e não pode ser exibida. Feche isto e gere outra se ela estiver na lista. Se não, obtenha uma na sua conta e adicione-a aqui.',
    serviceUnknown:
      'Não recebemos uma resposta clara e não sabemos se algo mudou. Verifique de novo antes de repetir a solicitação.',
    pasteUnknown: 'Não recebemos uma resposta clara e não sabemos se a chave foi salva. Tente de novo.',
    keyLabel: 'Nova chave de API',
    downloaded:
      'Pedimos ao seu navegador que salve a chave como api-key.txt. Confira se ela está nos seus downloads.',
    staysOpen: 'Isto continua aberto para que a chave não se perca. Guarde-a e escolha Concluir.',
    mayRetry: 'Você já pode tentar de novo.',
    outdated:
      'Uma nova chave já foi gerada, e esta página ainda tem a antiga. Recarregue a página. Se isso não resolver, cole a chave mais recente.',
    notListed: 'Ainda não listada',
    newKeyUnlisted:
      '{name} foi criada, mas não aparece na sua lista de chaves. A lista pode estar atrasada ou incompleta.',
    revokedStillListed:
      'O serviço disse que revogou {name}, mas sua lista ainda a mostra. Ela pode continuar funcionando.',
    oldNotRevoked:
      'Uma nova chave foi gerada para {name}, mas não podemos confirmar que a chave antiga parou de funcionar.',
    expiredRegenerateText: 'Esta chave já expirou. A nova é mostrada uma única vez.',
    expiredRevokeText: 'Esta chave já expirou. Revogá-la não pode ser desfeito.',
    lifetimeChoose: 'Não sabemos qual era a duração desta chave, então escolha quando a nova expira.',
    lifetimeNotKept:
      'A validade não pode ser mantida, pois não sabemos qual era a duração. A nova chave pode nunca expirar.',
    newKeyExpired: 'Sua lista de chaves indica que esta chave já expirou.',
    newKeyPermanent: 'A chave antiga tinha validade. Sua lista de chaves indica que esta nunca expira.',
    newKeyNotInList:
      'O serviço forneceu esta chave, mas sua lista de chaves não a mostra. Confira se ela funciona.',
    oldRevokeNotSent: 'Ela não foi revogada.',
    oldUnclear: 'A revogação não teve uma resposta clara.',
    oldRefused: 'O serviço se recusou a revogá-la.',
    oldStillListed: 'O serviço disse que a revogou, mas sua lista ainda a mostra.',
    refusedTitle: 'Solicitação recusada',
    plainSignedOut: 'Sua sessão foi encerrada. Entre e confira suas chaves.',
    plainForbidden: 'Você não tem permissão para fazer isso. Peça a quem administra sua conta.',
    plainLimited: 'Houve solicitações demais. Aguarde e confira suas chaves antes de tentar de novo.',
    plainRefused: 'O serviço recusou esta solicitação. Confira suas chaves antes de tentar de novo.',
    serviceDisagrees:
      'O serviço recusou esta solicitação, mas sua lista de chaves sugere que ela foi concluída. Não sabemos qual está certo.',
    listChanged: 'Suas chaves mudaram em outro lugar, então nada foi feito aqui. Confira-as e tente de novo.',
  },
};
export default ptBR;
