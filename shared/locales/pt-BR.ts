import type { Messages } from '../translate';

export default {
  'common.cancel': 'Cancelar',
  'common.close': 'Fechar',
  'common.back': 'Voltar',
  'common.tryAgain': 'Tentar novamente',
  'common.copied': 'Copiado',
  'common.openPage': 'Abrir {host}',
  'common.dismiss': 'Dispensar',
  'common.working': 'Aguarde…',
  'common.reset': 'Redefinir',
  'brand.tagline': 'Entre uma vez. Jogue quando quiser.',
  'header.links': 'Links da comunidade',
  'header.accounts': 'Contas',
  'header.settings': 'Configurações',
  'header.switchTo': 'Mudar para {name} ({server})',

  'signIn.title': 'Boas-vindas',
  'signIn.titleAgain': 'Olá de novo, {name}',
  'signIn.titleAdd': 'Adicionar conta',
  'signIn.expired': 'Sua sessão terminou. Entre novamente para continuar.',
  'signIn.server': 'Servidor',
  'signIn.noServer': 'Para começar, adicione o servidor de login da sua comunidade.',
  'signIn.goesTo': 'Sua senha será enviada para {host}',
  'signIn.insecure': 'Este servidor usa HTTP sem criptografia. Outras pessoas na sua rede podem ler sua senha.',
  'signIn.loginName': 'E-mail ou nome de jogador',
  'signIn.email': 'E-mail',
  'signIn.password': 'Senha',
  'signIn.showPassword': 'Mostrar senha',
  'signIn.hidePassword': 'Ocultar senha',
  'signIn.capsLock': 'Caps Lock ativado',
  'signIn.code': 'Código de verificação',
  'signIn.remember': 'Lembrar de mim',
  'signIn.submit': 'Entrar',
  'signIn.working': 'Entrando…',
  'signIn.wait': 'Tente novamente em {seconds} s.',
  'signIn.withBrowser': 'Entrar pelo navegador',
  'signIn.withMicrosoft': 'Entrar com a Microsoft',
  'signIn.register': 'Criar conta',
  'signIn.forget': 'Esquecer esta conta',
  'signIn.waitMinutes': 'Você pode tentar de novo em {count} min.',
  'signIn.useAccountOf': 'Use sua conta de {name}.',
  'signIn.forgot': 'Esqueceu a senha?',
  'signIn.usePassword': 'Usar uma senha',
  'signIn.continueAs': 'Continuar como {name}',
  'choose.title': 'Quem vai jogar?',
  'choose.hint': 'Esta conta tem vários personagens. Você pode adicionar os outros depois.',
  'browser.title': 'Continue no navegador',
  'browser.hint': 'Abrimos a página de login. Volte aqui quando terminar.',
  'browser.codeHint': 'Digite este código em {page}',
  'browser.waiting': 'Aguardando você terminar…',
  'browser.copyCode': 'Copiar código',
  'browser.copyLink': 'Copiar link',
  'browser.reopen': 'Reabrir a página',
  'browser.useCode': 'Usar um código',
  'browser.done': 'Você pode fechar esta guia e voltar ao launcher.',
  'server.add': 'Adicionar servidor',
  'server.remove': 'Remover este servidor',
  'server.address': 'Endereço do servidor',
  'server.hint':
    'O endereço do site de skins, como skin.example.org. Você também pode arrastar o link para esta janela.',
  'server.dropped': 'Adicionar este servidor? Só adicione servidores aos quais você confiaria sua senha.',
  'server.confirm': 'Adicionar',
  'server.looking': 'Procurando o servidor…',
  'server.changed':
    'Sua comunidade agora usa {name} para entrar. Sua conta de {old} continua salva, mas talvez não dê mais acesso ao servidor do jogo.',
  'server.signInAt': 'Entrar em {name}',
  'server.elsewhere': 'Conta em outro site?',
  'accounts.add': 'Adicionar conta',
  'accounts.current': 'Em uso',
  'accounts.needsSignIn': 'Requer login',
  'accounts.gone': 'Não existe mais',

  'profile.copyUuid': 'Copiar UUID',
  'profile.character': 'Girar o personagem de {name}',
  'profile.changeSkin': 'Mudar skin',
  'profile.signOut': 'Sair',
  'profile.signOutEverywhere': 'Sair de todos os dispositivos',
  'profile.signOutOnPage':
    'Nenhuma sessão foi encerrada ainda. Conclua no navegador, nas configurações da sua conta em {host}.',
  'profile.signInAgain': 'Entrar novamente',
  'connection.checking': 'Verificando…',
  'connection.ready': 'Sessão ativa',
  'connection.offline': 'Offline',
  'connection.blocked': 'Requer atenção',
  'connection.keychainLocked': 'Cofre bloqueado',
  'connection.retrying': 'Conta mantida. Seguimos tentando.',
  'everywhere.hint': 'Isso encerra a sessão de {login} em todos os dispositivos. Digite a senha para confirmar.',
  'everywhere.confirm': 'Sair de todos os dispositivos',
  'everywhere.email': 'Alguns sites só fazem isso pelo e-mail. Digite o que você usou no cadastro.',
  'skin.title': 'Skin e capa',
  'skin.kind': 'O que mudar',
  'skin.skin': 'Skin',
  'skin.cape': 'Capa',
  'skin.model': 'Braços',
  'skin.classic': 'Clássicos',
  'skin.slim': 'Finos',
  'skin.pick': 'Escolha um PNG…',
  'skin.drop': 'ou solte um aqui',
  'skin.preview': 'Prévia',
  'skin.upload': 'Enviar',
  'skin.resetSkin': 'Redefinir skin',
  'skin.resetCape': 'Remover capa',
  'skin.wear': 'Usar {name}',
  'skin.noCapes': 'Esta conta não tem capas.',
  'skin.resetQuestion': 'O site esquecerá esta imagem. Para usá-la de novo, você precisará do arquivo.',
  'skin.wasReset': 'Você não o usa mais.',

  'play.play': 'Jogar',
  'play.checking': 'Verificando sua sessão…',
  'play.preparing': 'Preparando o jogo…',
  'play.downloading': '{done} de {total} · {speed}/s',
  'play.progress': 'Baixando o jogo',
  'play.running': 'Jogo aberto. Pode fechar esta janela.',
  'play.unverified': 'Não foi possível verificar sua sessão agora, então a entrada no servidor pode falhar.',
  'play.log': 'Fim do log do jogo',
  'play.withoutJoining': 'Iniciar sem entrar no servidor',
  'play.copyLog': 'Copiar log',
  'play.latest': 'Versão mais recente',
  'play.changeVersion': 'Mudar versão',
  'play.downloadingFiles': 'Arquivos: {done} de {total} · {speed}/s',
  'play.secondsLeft': 'Mais {count} s',
  'play.minutesLeft': 'Mais {count} min',
  'play.moving': 'Movendo a pasta do jogo',
  'play.stop': 'Parar jogo',
  'play.stopping': 'Parando o jogo…',
  'play.exitCode': 'O jogo fechou com o código de saída {code}.',
  'play.game': 'Jogo',
  'play.pack': 'Com mods',
  'play.repair': 'Reparar',
  'play.installingLoader': 'Instalando o carregador de mods: etapa {done} de {total}',
  'play.backingUp': 'Fazendo backup dos mundos',
  'play.firstDownload': 'Na primeira vez, são baixados {size} de mods, e o jogo.',
  'play.maintenance': 'Durante a manutenção, o jogo abre sem entrar no servidor.',
  'version.title': 'Versão do jogo',
  'version.installed': '{version} (instalada)',
  'gameServer.asking': 'Verificando…',
  'gameServer.offline': 'Inacessível',
  'gameServer.online': 'Online · {latency} ms',
  'gameServer.players': '{online}/{max} online · {latency} ms',
  'gameServer.down': 'O jogo abre, mas você só entra quando o servidor voltar.',
  'test.title': 'Testar conexão',
  'test.hint': 'As mesmas verificações feitas quando você entra em um servidor.',
  'test.token': 'Sua sessão é válida',
  'test.join': 'O servidor de login permite sua entrada',
  'test.hasJoined': 'Um servidor de jogo consegue confirmar quem você é',
  'test.signature': 'Seu perfil está assinado corretamente',
  'test.passed': 'Passou',
  'test.failed': 'Falhou',
  'test.skipped': 'Não verificado',
  'test.allGood':
    'Sua conta pode entrar. Se o jogo ainda mostrar “Sessão inválida”, reinicie-o por aqui; se não resolver, o servidor do jogo usa outro servidor de login.',
  'test.gameServer': 'O servidor do jogo deixa você entrar',
  'test.admitted': 'Sua conta pode entrar: o servidor do jogo a verificou e liberou o acesso.',

  'settings.language': 'Idioma',
  'settings.automatic': 'Automático',
  'settings.memory': 'Memória do jogo (MB)',
  'settings.memoryHint': 'De {min} a {max}. Deixe em branco para usar {default}.',
  'settings.java': 'Java próprio',
  'settings.javaHint': 'Deixe em branco e o Java certo será instalado para você.',
  'settings.browse': 'Procurar…',
  'settings.save': 'Salvar',
  'settings.openFolder': 'Abrir pasta do jogo',
  'settings.diagnostics': 'Copiar diagnóstico',
  'settings.about': 'Ashgate {version}. Não é um produto oficial do Minecraft.',
  'settings.testBuild': 'Esta é uma versão de teste, não destinada a jogadores.',
  'settings.folder': 'Pasta do jogo: {folder}',
  'settings.moveFolder': 'Mover pasta do jogo',
  'settings.memorySlider': 'Memória',
  'settings.forGame': 'A memória e o Java valem para {name}.',
  'settings.whilePlaying': 'Durante o jogo, esta janela',
  'settings.stay': 'Fica',
  'settings.minimize': 'É minimizada',
  'settings.close': 'Some',
  'settings.fetchesAhead': 'Baixar atualizações dos mods em segundo plano',
  'settings.fastGraphics': 'Usar a mais rápida de duas placas de vídeo',
  'settings.unsaved': 'Suas alterações ainda não foram salvas.',
  'settings.discard': 'Descartar',
  'settings.moved': 'A pasta do jogo já está no novo lugar.',

  'proxy.title': 'Proxy',
  'proxy.system': 'Sistema',
  'proxy.none': 'Nenhum',
  'proxy.manual': 'Manual',
  'proxy.address': 'Endereço do proxy',
  'proxy.addressHint': 'Por exemplo, proxy.example.org:8080 ou socks5://127.0.0.1:1080.',
  'proxy.user': 'Usuário do proxy',
  'proxy.password': 'Senha do proxy',

  'crash.gameMemory': 'O jogo ficou sem memória. Dê mais memória a ele.',
  'crash.computerMemory': 'O computador ficou sem memória. Feche outros programas ou dê menos memória ao jogo.',
  'crash.heapRefused':
    'O Java não conseguiu toda a memória solicitada. Dê menos memória ao jogo e use um Java de 64 bits.',
  'crash.javaTooOld': 'Este Java é antigo demais para o jogo ou para um dos mods.',
  'crash.javaTooNew': 'Este Java é novo demais para esta versão do jogo.',
  'crash.javaOption':
    'Este Java não aceita uma das opções de inicialização do jogo. Se for o Java do launcher, avise a administração da comunidade.',
  'crash.javaProcessor': 'Este Java e as bibliotecas do jogo foram feitos para processadores diferentes.',
  'crash.noOpenGl': 'O driver de vídeo não tem OpenGL. Instale o driver do fabricante da sua placa de vídeo.',
  'crash.driver': 'O driver de vídeo falhou. Atualize-o e desative os shaders.',
  'crash.noXrandr': 'Esta versão precisa do programa xrandr. Instale o pacote xrandr ou x11-xserver-utils.',
  'crash.resourcePack': 'Um pacote de recursos é pesado demais para a placa de vídeo. Desative-o.',
  'crash.brokenConfig': 'O arquivo de configuração de um mod está corrompido.',
  'crash.damagedInstall': 'Alguns arquivos do jogo estão corrompidos.',
  'crash.nativeLibrary':
    'Não foi possível carregar uma das bibliotecas do jogo. Verifique se o antivírus a está removendo.',
  'crash.misnamedMod':
    'Um mod foi extraído ou não tem letras latinas no nome do arquivo. Use o próprio .jar, com um nome em letras latinas.',
  'crash.badEntity':
    'Algo no mundo fez o jogo falhar. Envie o arquivo da pasta crash-reports à administração da comunidade.',
  'crash.killed': 'O jogo foi encerrado de fora: por você, ou pelo sistema quando faltou memória.',
  'crash.modConflict': 'Os mods não combinam entre si, e o jogo não pôde iniciar.',
  'crash.duplicateMod': 'Um mod está instalado duas vezes.',
  'crash.modFailed': 'Um mod não conseguiu iniciar.',
  'crash.mixin': 'Um mod não conseguiu alterar o jogo como pretendia.',
  'crash.modCrashed': 'O jogo travou dentro de um mod.',
  'crash.ownJava': 'Seu próprio Java não carregou as bibliotecas do jogo. Esta versão pode precisar de outro Java.',
  'crash.unknown': 'O jogo travou. Com um relatório, o administrador da comunidade talvez veja o motivo.',
  'crash.saveReport': 'Salvar um relatório',
  'crash.reportSaved': 'Salvo. Envie esse arquivo ao administrador da comunidade.',
  'crash.details': 'O que o jogo informou',
  'crash.openReport': 'Abrir o relatório completo',

  'cure.memory': 'Jogar com {memoryMb} MB',
  'cure.defaultJava': 'Usar o Java do launcher',
  'cure.keepPack': 'Jogar sem atualizar',
  'cure.repair': 'Reparar e jogar',
  'cure.setAsideMods': 'Desativar meus mods',
  'cure.resetConfig': 'Redefinir esse arquivo',
  'cure.skipBackup': 'Jogar sem backup',
  'cure.turnOff': 'Desativar e jogar',
  'cure.playAnyway': 'Jogar mesmo assim',

  'menu.file': 'Arquivo',
  'menu.edit': 'Editar',
  'menu.view': 'Exibir',
  'menu.window': 'Janela',
  'menu.quit': 'Encerrar',
  'menu.hide': 'Ocultar',
  'menu.close': 'Fechar',
  'menu.minimize': 'Minimizar',
  'menu.undo': 'Desfazer',
  'menu.redo': 'Refazer',
  'menu.cut': 'Recortar',
  'menu.copy': 'Copiar',
  'menu.paste': 'Colar',
  'menu.selectAll': 'Selecionar tudo',
  'menu.zoomIn': 'Ampliar',
  'menu.zoomOut': 'Reduzir',
  'menu.resetZoom': 'Tamanho real',

  'notice.communityWarnings': 'Partes do community.json foram ignoradas:',
  'notice.settingsRestored':
    'O arquivo de configurações estava corrompido. Ele foi guardado à parte, e a última versão válida foi restaurada.',
  'notice.settingsReset':
    'O arquivo de configurações estava corrompido e foi guardado à parte. As contas foram restauradas do cofre de senhas.',
  'notice.settingsUnwritable':
    'Não é possível salvar as configurações. Verifique se o disco está cheio ou é somente leitura. Sua sessão está segura no cofre de senhas.',
  'notice.settingsNewer':
    'Suas configurações são de uma versão mais nova e não foram alteradas. Atualize o launcher para usá-las.',
  'notice.notRemembered':
    'O cofre de senhas do sistema está bloqueado ou não existe, então a sessão só dura até você fechar esta janela.',
  'notice.notRevoked':
    'Você saiu aqui, mas o servidor não conseguiu revogar o token, que ainda pode ser válido. Tentaremos de novo por uma semana. Para garantir, troque sua senha no site do servidor.',
  'notice.notRevocable':
    'Sua sessão foi encerrada aqui. Este tipo de conta não permite revogar o token, então ele vai expirar sozinho.',
  'notice.signedOutEverywhere': 'Você saiu de todos os dispositivos. Conferimos: o token antigo não funciona mais.',
  'notice.tokenSurvived':
    'Sua sessão foi encerrada aqui, mas o token antigo continuou funcionando, então outros dispositivos ainda podem estar conectados. Talvez a senha estivesse errada. Por segurança, altere-a no site do servidor.',
  'notice.signOutUnconfirmed':
    'Sua sessão foi encerrada aqui. O servidor aceitou a solicitação, mas não conseguimos conferir se o token antigo parou de funcionar.',
  'notice.communityBroken': 'Esta edição do community.json não pode ser usada, então mostramos a última versão válida:',
  'notice.proxyNotRemembered':
    'O cofre de senhas do sistema está bloqueado ou não existe, então a senha do proxy só fica salva até você fechar esta janela.',
  'notice.launcherOutdated':
    'As últimas mudanças da sua comunidade exigem um launcher mais novo. Até você atualizar, tudo fica como está.',
  'notice.gameFolderMoved':
    'O Java não consegue usar uma pasta com o seu nome de usuário do Windows, então o jogo agora fica em outro lugar. Veja onde em Configurações.',
  'notice.modsTurnedOff': 'Desativado. Você pode reativá-lo em Mods.',
  'notice.repaired': 'Todos os arquivos do jogo foram verificados e agora estão corretos.',
  'notice.modSettingsReset': 'As configurações dos mods foram redefinidas. As suas estão na pasta de backup.',

  'error.unreachable': 'Não foi possível acessar {host}. Verifique sua conexão ou tente mais tarde.',
  'error.hostNotFound': 'Não foi possível encontrar {host}. Verifique o endereço e sua conexão.',
  'error.timeout': '{host} não respondeu a tempo. Tente novamente em instantes.',
  'error.certificate':
    'O certificado de {host} não é confiável, então nada foi enviado. Verifique a data e a hora do computador ou avise a administração do servidor.',
  'error.proxy': 'Seu proxy não conseguiu se conectar a {host}. Verifique o proxy em Configurações ou o do sistema.',
  'error.tooManyRedirects':
    '{host} faz redirecionamentos demais. Verifique o endereço ou avise a administração do servidor.',
  'error.unsafeRedirect':
    '{host} tentou redirecionar para um endereço diferente ou sem criptografia, então paramos. Avise a administração do servidor. {subject}',
  'error.replyTooLarge':
    'A resposta de {host} é grande demais. Verifique o endereço ou avise a administração do servidor.',
  'error.unreadableReply':
    '{host} enviou uma resposta que não conseguimos ler (HTTP {status}). Se este Wi-Fi tiver uma página de login, entre nela primeiro; se não, tente mais tarde.',
  'error.serverError': '{host} está com problemas no momento (HTTP {status}). Tente mais tarde.',
  'error.serverBusy': '{host} está recebendo solicitações demais. Espere um pouco e tente novamente.',
  'error.wrongPassword': 'Usuário ou senha incorretos. Confira os dois e tente novamente.',
  'error.useEmail': 'Esta conta foi migrada. Entre com o e-mail em vez do nome de jogador.',
  'error.tooManyAttempts': 'Muitas tentativas. Sua senha pode estar certa: espere um pouco e tente novamente.',
  'error.invalidToken': 'O servidor informou que o token não é mais válido. Entre novamente.',
  'error.tokenHasProfile': 'Esta sessão já tem um perfil. Entre novamente para escolher outro.',
  'error.credentialsMissing': 'Falta o usuário ou a senha. Preencha os dois.',
  'error.invalidSalt':
    'O servidor não consegue verificar esta senha (versão de salt inválida). Redefina sua senha no site dele.',
  'error.methodNotAllowed':
    '{host} não permite este tipo de solicitação. Verifique o endereço do servidor ou avise a administração dele.',
  'error.notFound': 'O serviço de login não foi encontrado em {host}. Verifique o endereço do servidor.',
  'error.unsupportedMediaType':
    '{host} não aceitou o formato da solicitação. Um proxy pode estar alterando o formato; avise a administração do servidor.',
  'error.serverRefused':
    '{host} recusou a solicitação. Se o motivo não estiver claro, pergunte à administração do servidor.',
  'error.noProfile':
    'Seus dados estão corretos, mas esta conta não tem personagem ou licença do jogo. Crie um personagem no site do servidor e entre novamente.',
  'error.twoFactorNeeded': 'Esta conta usa verificação em duas etapas. Digite o código do seu aplicativo autenticador.',
  'error.wrongPasswordOrCode': 'Senha ou código incorretos. Espere um novo código e tente novamente.',
  'error.passwordSignInOff': '{host} desativou o login com senha. Entre pelo navegador.',
  'error.wrongProfile': 'O servidor respondeu com dados de outro jogador, então nada foi alterado. Entre novamente.',
  'error.signInNeeded': 'Sua sessão terminou. Entre novamente.',
  'error.badAddress': 'Isso não é um endereço da web. Ele deve ser algo como skin.example.org.',
  'error.notSignInServer': '{host} respondeu (HTTP {status}), mas não é um servidor de login. Verifique o endereço.',
  'error.mojangClosed': 'A Mojang desativou este servidor. As contas oficiais agora usam o login da Microsoft.',
  'error.serverMoved':
    'Este servidor faz o login dos jogadores em {host}. Sua senha não foi enviada. Se você confia nesse endereço, clique em “Entrar” mais uma vez.',
  'error.serverInUse': 'Você ainda tem uma conta em {host}. Saia dela primeiro.',
  'error.signInDenied': 'O login foi recusado no navegador. Se foi engano, comece de novo.',
  'error.codeExpired': 'O login demorou demais e expirou. Comece de novo.',
  'error.clientRejected': '{host} não aceita o ID de cliente deste launcher. Avise a administração da comunidade.',
  'error.badIdToken':
    'Não foi possível confirmar a identidade enviada por {host}. Verifique a data e a hora do computador ou avise a administração do servidor.',
  'error.xboxBanned': 'O Xbox baniu esta conta. Os detalhes estão na página de sanções do Xbox.',
  'error.xboxParentalControls':
    'Os controles dos pais bloqueiam o jogo online. Peça a um responsável para liberá-lo nas configurações da família.',
  'error.xboxNoProfile':
    'Esta conta Microsoft ainda não tem perfil do Xbox. Entre uma vez em xbox.com para criá-lo e tente novamente.',
  'error.xboxTerms': 'Aceite os termos de uso do Xbox em xbox.com e tente novamente.',
  'error.xboxCountry':
    'O Xbox não está disponível no país ou região desta conta. Verifique a região na sua conta Microsoft.',
  'error.xboxAgeProof': 'Esta conta precisa de comprovação de idade. Faça isso em xbox.com e tente novamente.',
  'error.xboxTimeLimit':
    'Esta conta atingiu o limite de tempo de jogo. Tente mais tarde ou peça a um responsável para mudar o limite.',
  'error.xboxChild':
    'Esta conta é de alguém com menos de 18 anos. Primeiro, um adulto precisa adicioná-la a uma família Microsoft.',
  'error.xboxAccountAction': 'O Xbox precisa de uma ação sua primeiro. Entre em xbox.com e tente novamente.',
  'error.xboxGamertag': 'Você precisa mudar seu gamertag. Faça isso em xbox.com e tente novamente.',
  'error.xboxOutage': 'O Xbox está com problemas no momento. Tente mais tarde.',
  'error.xboxRefused': 'O Xbox recusou o login ({subject}). Entre em xbox.com com sua senha e tente novamente.',
  'error.appNotApproved':
    'O ID de aplicativo deste launcher não foi aprovado pela Mojang. Não há nada de errado com sua conta: avise a administração da comunidade.',
  'error.gameNotOwned':
    'Esta conta não tem o Minecraft: Java Edition. Compre o jogo ou use outra conta. Se você tem o Game Pass, abra o launcher oficial uma vez antes.',
  'error.noPlayerName': 'Esta conta ainda não tem nome de jogador. Escolha um em minecraft.net e tente novamente.',
  'error.notPng': 'Esse arquivo não é uma imagem PNG ou está corrompido. Salve-o como PNG e tente novamente.',
  'error.imageTooLarge': 'Essa imagem é grande demais. Os limites são 4 MB e 2048 pixels.',
  'error.badSkinSize': 'Essa imagem mede {subject}. Uma skin deve ter 64×64, 64×32 ou um múltiplo desses tamanhos.',
  'error.badCapeSize': 'Essa imagem mede {subject}. Uma capa deve ter 64×32, 22×17 ou um múltiplo desses tamanhos.',
  'error.uploadUnsupported': '{host} não aceita essa alteração por launchers. Faça-a no site do servidor.',
  'error.diskFull': 'O disco está cheio. Libere espaço e clique em “Jogar” novamente; o que já foi baixado fica salvo.',
  'error.diskError':
    'Não foi possível usar {subject}. Verifique se você tem permissão de gravação e se outro programa está bloqueando o acesso.',
  'error.badDownload': 'O arquivo {subject} de {host} chegou corrompido e foi descartado. Tente mais tarde.',
  'error.downloadMissing':
    '{host} não tem {subject} (HTTP {status}). Tente mais tarde ou avise a administração da comunidade.',
  'error.unsafePath':
    'Os arquivos do jogo apontam para um local fora da pasta do jogo ({subject}), então paramos. Avise a administração da comunidade.',
  'error.unknownVersion':
    'A versão “{subject}” do Minecraft não existe. Escolha outra ou avise a administração da comunidade.',
  'error.unknownLoader':
    'Esse carregador de mods não existe para esta versão do jogo ({subject}). Avise a administração da comunidade.',
  'error.badGameFile':
    'O arquivo do jogo {subject} não pode ser usado. Exclua-o da pasta do jogo e clique em “Jogar” novamente.',
  'error.noJava':
    'A Mojang não tem Java ({subject}) para este computador. Instale o Java por conta própria e escolha-o em Configurações.',
  'error.badJava': 'Não há Java em {subject}. Escolha-o novamente em Configurações ou deixe o campo em branco.',
  'error.javaTooOld':
    'Esta versão do jogo precisa do Java {subject} ou mais novo. Escolha outro Java em Configurações ou deixe o campo em branco.',
  'error.javaFailed':
    'Não foi possível iniciar o Java ({subject}). Verifique seu antivírus ou escolha outro Java em Configurações.',
  'error.noAgent':
    'Não foi possível baixar o authlib-injector corretamente, e sem ele o jogo não consegue usar sua conta. Verifique sua conexão e tente novamente.',
  'error.flatLayout':
    '{host} usa a estrutura plana de endereços da Mojang, incompatível com o authlib-injector, então o jogo não consegue usar esta conta. Peça à administração um endereço para o authlib-injector.',
  'error.joinNotSeen': '{host} aceitou a entrada, mas não a confirmou depois. Avise a administração do servidor.',
  'error.badSignature': 'A assinatura de {host} não corresponde à chave dele. Avise a administração do servidor.',
  'error.keychainUnavailable':
    'O cofre de senhas do sistema está bloqueado ou não responde. Desbloqueie-o e tente novamente; nada foi excluído.',
  'error.newerData': 'Esta sessão foi salva por uma versão mais nova e não foi alterada. Atualize o launcher.',
  'error.notOffered': 'Isso não está disponível aqui.',
  'error.inputTooLong': 'Esse texto é longo demais. O limite é de 4.096 caracteres.',
  'error.busy': 'Isso já está em andamento. Espere terminar.',
  'error.cancelled': 'Cancelado.',
  'error.unexpected':
    'Ocorreu um erro inesperado. Tente novamente; se continuar, use “Copiar diagnóstico” em Configurações e envie o texto à administração da comunidade.',
  'error.signInRefused': '{host} diz: “{detail}” Se isso não explicar, confira seu usuário e sua senha.',
  'error.newTokenRefused':
    'O servidor recusou o token que tinha acabado de renovar. Se o seu e-mail cadastrado lá tiver letras maiúsculas, trocá-las por minúsculas pode resolver.',
  'error.characterGone':
    'Este personagem não existe mais em {host}. Ele pode ter sido excluído ou renomeado. Entre novamente para escolher um personagem.',
  'error.accountSuspended':
    'Esta conta do Minecraft está suspensa. O suporte do Minecraft pode informar o motivo e a duração.',
  'error.minecraftRefused':
    'Os serviços do Minecraft recusaram este login. Eles bloqueiam algumas redes: desative qualquer VPN ou proxy ou tente outra rede.',
  'error.gameRunning': 'Seu jogo está aberto, e isso o desconectaria do servidor. Feche o jogo primeiro.',
  'error.gameServerDown':
    'Sua sessão é válida, mas o servidor do jogo {host} não responde. Verifique sua conexão ou tente mais tarde.',
  'error.gameServerDropped':
    'O servidor do jogo {host} encerrou a conexão sem dar um motivo. Espere alguns segundos e teste novamente.',
  'error.gameServerRefused': 'O servidor do jogo {host} recusou sua entrada. Ele diz:',
  'error.notWhitelisted':
    'Sua sessão é válida, mas você não está na lista de permissões de {host}. Peça para incluírem você.',
  'error.bannedFromServer': 'Sua sessão é válida, mas sua conta foi banida de {host}.',
  'error.otherSignInServer':
    'O servidor do jogo {host} usa um servidor de login diferente de {subject}, então não consegue confirmar quem você é. Não há nada de errado com sua conta: avise a administração da comunidade.',
  'error.gameServerCannotVerify':
    'O servidor do jogo {host} não consegue acessar o servidor de login dele. Tente mais tarde ou avise a administração da comunidade.',
  'error.gameServerNeedsMods':
    'Sua sessão é válida. {host} só aceita o jogo com os mods exigidos, então o teste termina aqui. Clique em “Jogar” para tentar.',
  'error.gameServerNeedsGame':
    'Sua sessão é válida. {host} só aceita o próprio jogo na versão exigida, então o teste termina aqui. Clique em “Jogar” para tentar.',
  'error.gameServerOpen': 'Sua conta pode entrar. {host} liberou o acesso sem verificar sua sessão.',
  'error.badArchive': '{subject} não é um arquivo ZIP ou está corrompido.',
  'error.proxyLogin':
    'O proxy não aceitou o usuário e a senha. Digite-os em Configurações, na opção de proxy “Manual”.',
  'error.badProxy': 'Um endereço de proxy é algo como proxy.example.org:8080 ou socks5://127.0.0.1:1080.',
  'error.socksLogin': 'Usuário e senha só funcionam com proxy HTTP, não com SOCKS.',
  'error.notEnoughSpace':
    'Não há espaço suficiente em disco. Libere mais {subject} ou mova a pasta do jogo em Configurações.',
  'error.unsupportedComputer':
    'A Mojang não faz o jogo para este tipo de computador ({subject}), então não é possível jogar aqui. Nada foi baixado.',
  'error.javaWrongProcessor': 'O Java que você escolheu foi feito para outro tipo de processador.',
  'error.needsRosetta':
    'Este Java precisa do Rosetta. No Terminal, execute "softwareupdate --install-rosetta" e clique em “Jogar” novamente.',
  'error.commandTooLong':
    'A linha de comando do jogo é longa demais para este sistema. Em Configurações, mova a pasta do jogo para um caminho mais curto.',
  'error.gameFolderMissing':
    'A pasta do jogo {subject} não foi encontrada. Conecte o disco dela ou indique o local com “Mover pasta do jogo” em Configurações.',
  'error.moveIntoItself': 'A pasta do jogo não pode ser movida para dentro dela mesma. Escolha outra pasta.',
  'error.folderTaken': '{subject} já contém arquivos, então nada foi movido. Escolha outra pasta.',
  'error.badInstaller':
    'O instalador do carregador de mods {subject} não pode ser usado. Avise a administração da comunidade.',
  'error.processorFailed':
    'Uma etapa da instalação do carregador de mods falhou ({subject}). Clique em “Jogar” para tentar novamente.',
  'error.packMissing': 'O modpack {subject} não foi encontrado.',
  'error.notAPack':
    '{subject} não é um pack. Indique a instância ou exportação de um launcher, um .mrpack, um pack.toml do packwiz ou uma pasta própria com mods/ ou config/.',
  'error.packCurseForge':
    '{subject} é uma exportação do CurseForge que só lista os mods, e os jars disponíveis não correspondem. 1. Importe-a no app do CurseForge ou no Prism Launcher. 2. Indique a pasta dessa instância em "pack".',
  'error.packUnreadable': 'O arquivo {subject} do modpack contém um erro.',
  'error.packUnsafePath':
    'O modpack foi recusado: o caminho {subject} leva para fora da pasta do jogo ou é um nome que o Windows não permite.',
  'error.packLink': 'O modpack foi recusado: {subject} é um link. Um modpack deve conter o próprio arquivo.',
  'error.packClash':
    'O modpack tem dois itens em {subject}. Nomes que só diferem em maiúsculas e minúsculas contam como um só.',
  'error.packTooLarge':
    '{subject} é grande demais. Um modpack pode ter até 100.000 arquivos e 20 GB, com até 2 GB por arquivo e 32 MB por índice.',
  'error.packLoader': '{subject} deve indicar no máximo um carregador: Fabric, Quilt, Forge ou NeoForge.',
  'error.packNoAddress':
    'O pack não dá um endereço de download para {subject}. O operador pode publicá-lo com "ashgate release", que encontra esses arquivos.',
  'error.packUnhashed':
    'O modpack não informa um hash válido para {subject}. Exporte-o novamente ou execute "packwiz refresh --build".',
  'error.packFileMissing': 'O modpack lista {subject}, mas não contém esse arquivo.',
  'error.packFileChanged':
    '{subject} não tem o hash indicado pelo modpack. É provável que um cache esteja entregando um arquivo antigo, que o Git tenha mudado as quebras de linha ou que ele tenha sido editado sem "packwiz refresh".',
  'error.packWebPage':
    '{host} enviou uma página da web em vez de {subject}. Provavelmente o arquivo não está lá, ou o endereço não é de download direto.',
  'error.packNeedsVersion':
    '"{subject}" tem um carregador de mods, mas nem ele nem seu modpack indicam a versão do jogo. Adicione "version" no community.json.',
  'error.updateSkipped': 'A atualização dos mods não foi concluída.',
  'error.updateDamaged':
    'A atualização foi corrompida neste computador, por isso não foi executada. Ela está sendo baixada novamente.',
  'error.updateMustWait': 'Feche o jogo antes de atualizar.',
  'error.unspellableFolder':
    'O Java não consegue usar a pasta {subject} por causa dos caracteres no nome dela. Com “Mover pasta do jogo” em Configurações, escolha uma que só tenha números e letras de A a Z, sem acentos.',
  'error.unspellableJava':
    'O Java que você escolheu não pode ser iniciado em {subject} por causa dos caracteres nesse caminho.',
  'error.unspellableName':
    'O Windows passaria seu nome de jogador {subject} ao jogo como pontos de interrogação, e os servidores recusariam sua entrada. Nas configurações de região do Windows, mude o idioma para programas não Unicode para o do seu nome e reinicie o computador. Ou use um nome com letras de A a Z, sem acentos.',
  'error.signOutNeedsEmail': '{host} não encerrou a sessão pelo nome do personagem. Digite seu e-mail e tente de novo.',
  'error.noHttps':
    '{host} não oferece conexão criptografada ali, então nada foi enviado. Se o servidor usa HTTP simples, o endereço deve começar com http://.',
  'error.browserRefused':
    '{host} recusou este login. Se o seu e-mail ainda não foi verificado, verifique-o no site. Entrar com a senha pode mostrar o motivo.',
  'error.uploadTooLarge':
    'Este arquivo é grande demais para {host}. Escolha uma imagem menor ou peça ao operador para permitir mais.',
  'error.uploadForbidden':
    '{host} não permite essa alteração para esta conta. Tente no site do servidor ou fale com o operador.',
  'error.armsKept':
    '{host} aceitou a imagem, mas manteve o outro tipo de braços, talvez porque já a tinha. Mude os braços no site.',
  'error.skinHostUnlisted':
    'Sua skin fica em {host}, que o servidor de login não lista em skinDomains, então o jogo não pode mostrá-la. Avise o operador.',
  'error.gamePreparing': 'O jogo está sendo preparado. Teste de novo quando terminar ou cancele antes.',
  'error.archiveTooLarge': '{subject} tem arquivos demais. O limite é 200.000 em um zip e 100.000 em um pack.',
  'error.packPathTooLong':
    'O caminho {subject} do pack é longo demais. O limite é 500 caracteres e 255 bytes por nome.',
  'error.noRoomForBackup':
    'O jogo vai mudar de versão ou de loader, e não há espaço para um backup dos seus mundos ({subject}). Libere espaço e clique em Jogar, ou continue sem backup.',
  'error.backupFailed':
    'Não foi possível fazer backup dos seus mundos antes da mudança de versão ou de loader: {subject} não pode ser usado. Clique em Jogar de novo ou continue sem backup.',
  'error.packTwoIndexes':
    'O pack tem dois índices ({subject}), e um deve estar desatualizado. Apague-o ou indique o certo em "pack".',
  'error.packIsServer':
    '{subject} é a pasta de um servidor, com senhas e mundo. Em "pack", indique a instância em que você joga, ou só a pasta mods do servidor.',
  'error.packLineEndings':
    'As quebras de linha de {subject} mudaram depois que o pack foi feito, provavelmente pelo Git. Adicione "* -text" ao .gitattributes e rode "packwiz refresh".',
  'error.ownModFault': 'O jogo não iniciaria com estes mods.',
  'error.ownModsForbidden': 'Esta comunidade não permite mods próprios. Pacotes de recursos e shaders são permitidos.',
  'error.notAnAddition': '{subject} não é um mod (.jar), um pacote de recursos nem um shader (.zip).',
  'error.additionTooLarge': '{subject} tem mais de 500 MB. Coloque-o você mesmo na pasta do jogo.',
  'error.additionExists': '{subject} já está lá.',
  'error.gameInUse': 'Isso não pode mudar enquanto o jogo inicia ou está aberto.',
  'error.proxyPasswordAgain': 'O endereço do proxy mudou. Digite a senha dele de novo.',

  'broken.title': 'Este launcher não está configurado corretamente',
  'broken.hint':
    'Envie isto à administração da comunidade ou corrija o arquivo e abra o launcher de novo. Suas contas estão intactas.',
  'problem.atLine': 'Linha {line}: {message}',
  'problem.unreadable': 'Não é possível ler o arquivo ({subject}). Verifique o nome e o local dele.',
  'problem.tooLarge': 'O arquivo tem mais de 256 KiB. As imagens devem ficar em arquivos separados.',
  'problem.empty': 'O arquivo está vazio. Ele precisa ter pelo menos "id" e "name".',
  'problem.curlyQuotes': 'Há aspas curvas perto de "{key}". Troque-as por aspas retas (").',
  'problem.widePunctuation':
    'Há vírgula, dois-pontos, colchete, chave ou espaço de largura total perto de "{key}". Digite de novo com um teclado em inglês.',
  'problem.notPlainText':
    'O arquivo deve conter apenas o texto de { até }. Salve-o como texto simples, sem formatação.',
  'problem.unreadableText':
    'Alguns caracteres de "{key}" estão ilegíveis. Digite-os de novo e salve o arquivo como UTF-8.',
  'problem.missingQuote': 'Faltam as aspas de fechamento no texto de "{key}". Adicione-as (").',
  'problem.innerQuotes': 'Há aspas dentro do texto de "{key}". Escreva cada uma como \\".',
  'problem.backslash': 'O texto de "{key}" tem uma barra invertida sozinha. Escreva-a duas vezes (\\\\).',
  'problem.hashComment': 'Comentários começam com //, não com #.',
  'problem.needsDoubleQuotes': 'As chaves e os textos perto de "{key}" devem ficar entre aspas duplas retas (").',
  'problem.needsBraces': 'Cada item de uma lista deve ficar entre chaves: [{ "{key}": … }].',
  'problem.missingComma': 'Falta uma vírgula depois deste valor. Adicione-a.',
  'problem.syntax':
    'Isto não é um JSON válido. Verifique as aspas retas ("), as vírgulas, os colchetes e as chaves aqui e logo acima: {subject}',
  'problem.duplicateKey': 'A chave "{key}" aparece duas vezes. Remova uma.',
  'problem.missing': 'A chave "{key}" está ausente ou vazia. Adicione-a.',
  'problem.unknownKey': 'A chave "{key}" é desconhecida e foi ignorada. Você quis dizer "{subject}"?',
  'problem.tooLong': 'O valor de "{key}" é longo demais. O limite é {subject}.',
  'problem.needsQuotes': 'O valor de "{key}" precisa de aspas. Escreva "{subject}".',
  'problem.needsText': '"{key}" deve ser um texto entre aspas.',
  'problem.needsBoolean': '"{key}" deve ser true ou false.',
  'problem.needsList': '"{key}" deve ser uma lista entre colchetes.',
  'problem.needsObject': '"{key}" deve conter pares de chave e valor entre { e }.',
  'problem.badId': '"{key}" aceita até 40 letras (a-z), números e hifens, como "oak-vale".',
  'problem.badColor': '"{key}" deve ser uma cor, como "#3fa66b".',
  'problem.badUrl': '"{key}" deve ser um endereço da web, como "skin.example.org".',
  'problem.badLayout': '"{key}" deve ser "flat" ou "injector".',
  'problem.badMemory': '"{key}" deve ser um número de megabytes de 512 a 65536, como 4096.',
  'problem.badVersion': '"{key}" deve ser um número de versão, como "1.21.4" ou "0.16.10".',
  'problem.badGameServer': '"{key}" deve ser um endereço, como "play.example.org" ou "play.example.org:25566".',
  'problem.badLanguage': '"{key}" deve ser um código de idioma, como "en" ou "zh-CN".',
  'problem.badClientId': '"{key}" deve ser o "Application (client) ID" do seu aplicativo Microsoft.',
  'problem.noWayToSignIn': 'Com "{key}" como false e sem "authServers", ninguém consegue entrar. Adicione um servidor.',
  'problem.artworkOutside':
    '"{key}" leva para fora da pasta deste arquivo ({subject}). Coloque a imagem junto do arquivo e informe só o nome dela.',
  'problem.artworkMissing': '"{key}" indica {subject}, que não existe. Verifique o nome e a extensão.',
  'problem.artworkType':
    '"{key}" ({subject}) deve ser uma imagem de até 20 MB: PNG para o ícone; PNG, JPEG ou WebP para o plano de fundo.',
  'problem.guessedEncoding':
    'O arquivo foi lido como {subject}. Se algum texto parecer errado, salve o arquivo como UTF-8.',
  'problem.loaderNeedsVersion': '"{key}" precisa de uma versão do jogo. Adicione "version" ao lado.',
  'problem.twoLoaders': '"{key}" e "{subject}" são dois carregadores para o mesmo jogo. Remova um.',
  'problem.gameIdTaken': '"{key}" ({subject}) já está em uso. Escolha outro.',
  'problem.badJvmArgs': 'Cada item de "{key}" deve ser uma opção do Java, como "-XX:+UseZGC", exceto -cp e -jar.',
  'problem.memoryFlag': '-Xmx em "{key}" é ignorado, pois os jogadores podem escolher a memória. Use "memoryMb".',
  'problem.packMissing': '"{key}" indica {subject}, que não existe. Verifique o nome e a extensão.',
  'problem.needsHttps':
    '"{key}" deve começar com https://. Com HTTP sem criptografia, outras pessoas poderiam alterar o que os jogadores recebem.',
  'problem.badKey':
    '"{key}" deve ser uma chave pública como a exibida por "ashgate keygen", com ed25519: no início. Nunca coloque a chave privada aqui.',
  'problem.badDate': '"{key}" deve ser uma data com o ano primeiro, como "2027-01-09".',
  'problem.badMoment': '"{key}" deve ser um horário como "2027-01-09T18:00+01:00".',
  'problem.badJava': '"{key}" deve ser 8, 16, 17, 21 ou 25.',

  'mods.title': 'Mods',
  'mods.hint': 'Estes são opcionais. Sua escolha vale na próxima vez que você clicar em “Jogar”.',
  'mods.noneOptional': 'Todos jogam com os mesmos mods; nenhum é opcional.',
  'mods.required': {
    one: '{count} mod é sempre instalado',
    many: '{count} mods são sempre instalados',
    other: '{count} mods são sempre instalados',
  },
  'mods.lastUpdate': 'Última atualização',
  'mods.reset': 'Redefinir configurações dos mods',
  'mods.resourcePacks': 'Pacotes de recursos',
  'mods.resourcePack': 'Pacote de recursos',
  'mods.shader': 'Shader',
  'mods.search': 'Pesquisar',
  'mods.list': 'Lista',
  'mods.add': 'Adicionar um arquivo…',
  'mods.remove': 'Remover {name}',
  'mods.own': 'Os seus',
  'mods.optional': 'Opcionais',
  'mods.ownHint':
    'Solte um mod, pacote de recursos ou shader nesta janela. Pacotes e shaders são escolhidos depois no jogo.',
  'mods.ownPacksHint':
    'Solte um pacote de recursos nesta janela e escolha-o no jogo. Este jogo não aceita mods próprios.',
  'mods.noneFound': 'Nada corresponde a isso.',
  'mods.resetQuestion': 'Todos os mods voltam às configurações da comunidade. As suas vão para a pasta de backup.',

  'pack.changed': 'Seu jogo foi atualizado',
  'pack.kept': 'Não foi possível atualizar os mods, então você joga com os que já tem.',
  'pack.added': 'Novos: {names}',
  'pack.updated': 'Atualizados: {names}',
  'pack.removed': 'Removidos: {names}',
  'pack.backups': 'Movidos para a pasta de backup: {names}',
  'pack.otherFiles': {
    one: 'Mais {count} arquivo foi alterado.',
    many: 'Mais {count} arquivos foram alterados.',
    other: 'Mais {count} arquivos foram alterados.',
  },
  'pack.openBackups': 'Abrir pasta de backup',
  'pack.worldsBackedUp':
    'A versão ou os mods do jogo mudaram, então seus mundos foram copiados antes para a pasta de backup.',

  'date.long': '{day} de {month} de {year}',
  'date.months': 'janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro',
  'news.title': 'Notícias',
  'news.unread': 'Nova',
  'news.none': 'Não há notícias no momento.',
  'news.loading': 'Carregando as notícias…',
  'news.failed': 'Não foi possível carregar as notícias.',

  'update.ready': 'A versão {version} do launcher está pronta.',
  'update.install': 'Atualizar e reiniciar',
  'update.opened': 'Primeiro feche este launcher. Depois conclua na janela que se abriu e inicie o launcher novamente.',
  'update.later': 'Mais tarde',
  'advice.plainHttp': 'Se o servidor usa HTTP simples, digite http:// antes do endereço.',
  'advice.minecraftToken':
    'Se você se cadastrou por outro site, sua senha aqui é o “Minecraft Token” da página da sua conta. Só um administrador pode redefinir uma senha esquecida.',
  'advice.packwizRefresh': 'Rode "packwiz refresh" na pasta do pack.',
  'folder.startEmpty':
    'Sua pasta do jogo {from} não está lá, então nada pode ser movido. Em {to} você começaria com um jogo vazio, sem seus mundos. Você pode escolher a pasta antiga de novo quando ela voltar.',
  'folder.startEmptyYes': 'Começar do zero lá',
  'folder.takeUp': '{to} já contém um jogo. Usar esse? O que está em {from} fica lá, sem ser movido nem apagado.',
  'folder.takeUpYes': 'Usar essa pasta',
  'finding.missing': '{name} precisa de {other} {needs}, que está faltando.',
  'finding.wrongVersion': '{name} precisa de {other} {needs}, mas a versão presente é {found}.',
  'finding.otherGame': '{name} é para o Minecraft {needs}, não para o {found}.',
  'finding.otherLoader': '{name} é para outro loader de mods.',
  'finding.breaks': '{name} não funciona junto com {other} {found}.',
  'finding.duplicate': '{name} aparece duas vezes.',
  'finding.java': '{name} precisa do Java {needs}, e o jogo usa o Java {found}.',
  'finding.notAJar': '{name} não é o jar de um mod: não é um zip ou está danificado.',
  'page.download': 'Baixar para {system}',
  'page.windowsWarning':
    'Se o Windows disser que protegeu o computador, escolha “Mais informações” e depois “Executar assim mesmo”.',
  'page.macWarning':
    'Se o macOS bloquear, abra Ajustes do Sistema, depois Privacidade e Segurança, e escolha “Abrir Mesmo Assim”.',
  'page.none': 'Ainda não há instalador aqui. Fale com o operador da sua comunidade.',
  'page.ownLauncher': 'Se você prefere o seu launcher',
  'page.pack': 'Os mods de {name}, em .mrpack',
  'page.drag': 'Arraste isto para o seu launcher para adicionar o servidor de login',
  'page.server': 'O servidor do jogo:',
  'page.legal': 'Não é um produto oficial do Minecraft. Você precisa ter o jogo.',
  'owner.community':
    '{name} é um mod da comunidade, então só o administrador pode corrigir isso. Envie um relatório a ele.',
  'owner.optional': '{name} é opcional: você pode jogar sem ele.',
  'owner.own': '{name} é um dos seus próprios mods.',
  'size.units': ', kB MB GB',
  'bring.title': 'Trazer minhas coisas',
  'bring.offer': 'Você já jogou neste computador. Suas teclas, mundos e pacotes de recursos podem vir junto.',
  'bring.hint': 'Elas são copiadas. O outro launcher mantém tudo, e nada aqui é substituído.',
  'bring.none': 'Nenhum jogo de outro launcher foi encontrado neste computador.',
  'bring.from': 'De',
  'bring.settings': 'Teclas, mouse, som e acessibilidade',
  'bring.worlds': 'Mundos',
  'bring.waypoints': 'Pontos de referência',
  'bring.resourcePacks': 'Pacotes de recursos',
  'bring.confirm': 'Trazer',
  'bring.done': 'Pronto. Estarão lá na próxima vez que você jogar.',
  'bring.kept': 'Não copiados, pois o nome já existe aqui: {count}',
} satisfies Messages;
