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
    reminderText: 'Sua chave de API tem mais de {days}. Trocá-la limita o dano de um vazamento.',
    rotateNow: 'Trocar agora',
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
    replacedTitle: 'Chave já substituída',
    unknownTitle: 'Resultado desconhecido',
    no_key:
      'Nenhuma chave de API salva foi encontrada, então nada foi enviado. Adicione sua chave atual e tente de novo.',
    offline:
      'Parece que você está off-line, então nada foi enviado e sua chave não foi alterada. Reconecte-se e tente de novo.',
    busy: 'Sua chave já está sendo substituída em outro lugar, então nada foi enviado daqui. Conclua lá e tente de novo, se precisar.',
    rate_limited: 'Houve tentativas demais, então o serviço recusou esta. Aguarde e tente de novo.',
    forbidden:
      'O serviço recusou esta solicitação para a sua chave. Peça permissão a quem administra sua conta.',
    changed_elsewhere:
      'Sua chave antiga já foi substituída em outro lugar. A mais recente está salva aqui: use-a de agora em diante.',
    unauthorized:
      'O serviço não aceita mais sua chave. Ela foi revogada ou substituída, talvez por esta solicitação. Obtenha uma nova na sua conta e adicione-a aqui.',
    failed:
      'A solicitação não retornou uma nova chave. Sua chave atual ainda funcionava quando verificamos, então você pode tentar de novo.',
    key_lost:
      'Sua chave foi substituída, mas a nova nunca chegou. A antiga não funciona mais. Obtenha uma nova na sua conta e adicione-a aqui.',
    unknown:
      'Não recebemos uma resposta clara e não sabemos se sua chave foi substituída. Verifique-a antes de contar com ela.',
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
  },
};
export default ptBR;
